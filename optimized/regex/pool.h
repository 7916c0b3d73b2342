// Lends each thread a cache of its own, and keeps the idle ones. One thread alone takes no lock.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <vector>

namespace arden::regex {

template <class Cache>
class Pool {
 public:
  class Lease {
   public:
    // The arguments make a new cache, if none is idle.
    template <class... Arguments>
    explicit Lease(Pool& pool, const Arguments&... arguments) : pool_(pool), cache_(pool.take()) {
      if (!cache_) cache_ = std::make_unique<Cache>(arguments...);
    }
    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;
    ~Lease() { pool_.give_back(std::move(cache_)); }

    Cache* operator->() const { return cache_.get(); }
    Cache& operator*() const { return *cache_; }

   private:
    Pool& pool_;
    std::unique_ptr<Cache> cache_;
  };

  Pool() = default;
  ~Pool() { delete spare_.load(); }

 private:
  std::unique_ptr<Cache> take() {
    std::unique_ptr<Cache> cache(spare_.exchange(nullptr, std::memory_order_acquire));
    if (cache) return cache;
    const std::lock_guard lock(lending_);
    if (more_spares_.empty()) return nullptr;
    cache = std::move(more_spares_.back());
    more_spares_.pop_back();
    return cache;
  }

  void give_back(std::unique_ptr<Cache> cache) {
    cache.reset(spare_.exchange(cache.release(), std::memory_order_acq_rel));
    if (!cache) return;
    const std::lock_guard lock(lending_);
    more_spares_.push_back(std::move(cache));
  }

  std::atomic<Cache*> spare_ = nullptr;
  std::vector<std::unique_ptr<Cache>> more_spares_;
  std::mutex lending_;
};

}  // namespace arden::regex
