// Stopping early, in good order, on Ctrl-C or at a batch system's time limit.
#pragma once

namespace arden::fuzz {

// From now on SIGINT, SIGTERM and SIGHUP only make `interrupted` true. Ctrl-C again, after two seconds, ends the
// process at once.
void catch_interrupts();
bool interrupted();

// A batch system signals every process of a job, so a child can die just before this process hears of it. That is no
// fault of the child's.
bool is_part_of_interrupt(int child_signal);

}  // namespace arden::fuzz
