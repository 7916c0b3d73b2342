#include "fuzz/base/hang_watch.h"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace arden::fuzz {
namespace {

constexpr std::chrono::milliseconds time_between_looks(50);
constexpr int worst_slowdown = 30;

// The entries of a folder of /proc that are processes or threads. They may vanish at any time.
std::vector<std::filesystem::path> tasks_in(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> tasks;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
    if (std::isdigit(entry->path().filename().native().front()) != 0) tasks.push_back(entry->path());
  }
  return tasks;
}

struct TaskStatus {
  char state = 0;
  long ticks = 0;  // its own and those of the children that it has reaped
  long pages = 0;
};

TaskStatus status_of_task(const std::filesystem::path& task) {
  constexpr int state_field = 3, first_time_field = 14, last_time_field = 17,
                pages_field = 24;  // as numbered in proc(5)
  std::ostringstream text;
  text << std::ifstream(task / "stat").rdbuf();
  const std::string line = text.str();
  std::istringstream fields(line.substr(line.rfind(')') + 1));
  TaskStatus status;
  fields >> status.state;
  long value = 0;
  for (int field = state_field + 1; field <= pages_field && fields >> value; ++field) {
    if (field >= first_time_field && field <= last_time_field) status.ticks += value;
    if (field == pages_field) status.pages = value;
  }
  return status;
}

std::vector<std::filesystem::path> processes_in(int group) {
  std::vector<std::filesystem::path> processes = tasks_in("/proc");
  std::erase_if(processes, [&](const auto& process) { return ::getpgid(std::stoi(process.filename())) != group; });
  return processes;
}

struct GroupActivity {
  std::chrono::nanoseconds cpu_time{};
  bool is_ready = false;
};

GroupActivity activity_of(int group) {
  const auto tick = std::chrono::nanoseconds(std::chrono::seconds(1)) / ::sysconf(_SC_CLK_TCK);
  GroupActivity activity;
  for (const std::filesystem::path& process : processes_in(group)) {
    activity.cpu_time += status_of_task(process).ticks * tick;
    for (const std::filesystem::path& thread : tasks_in(process / "task")) {
      const char state = status_of_task(thread).state;
      activity.is_ready = activity.is_ready || state == 'R' || state == 'D';
    }
  }
  return activity;
}

}  // namespace

std::uint64_t resident_mib(int group) {
  std::uint64_t pages = 0;
  for (const std::filesystem::path& process : processes_in(group)) pages += status_of_task(process).pages;
  return pages * ::sysconf(_SC_PAGESIZE) >> 20;
}

HangWatch::HangWatch(int group, std::chrono::nanoseconds limit)
    : group_(group),
      left_(limit),
      last_look_(std::chrono::steady_clock::now()),
      latest_(last_look_ + worst_slowdown * limit),
      between_looks_(std::min<std::chrono::nanoseconds>(time_between_looks, limit / 3)) {}

Deadline HangWatch::next_look() const { return last_look_ + between_looks_; }

bool HangWatch::has_expired() {
  const GroupActivity activity = activity_of(group_);
  const Deadline now = std::chrono::steady_clock::now();
  // A long gap means that this process was held up, and the group may have been waiting for it.
  const auto elapsed = std::min<std::chrono::nanoseconds>(now - last_look_, 2 * time_between_looks);
  const auto worked = activity.cpu_time - cpu_time_.value_or(activity.cpu_time);
  left_ -= activity.is_ready ? std::clamp(worked, {}, elapsed) : elapsed;
  cpu_time_ = activity.cpu_time;
  last_look_ = now;
  return left_.count() <= 0 || now >= latest_;
}

}  // namespace arden::fuzz
