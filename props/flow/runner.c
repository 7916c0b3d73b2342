// Runs both versions of each function under scripts, which say what the tests are after each action, and compares
// their traces. It follows the text that defines `pairs`, and prints two digits for each: whether any random script
// told them apart, and whether the one made from the witness did.
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>

enum { random_scripts = 100, most_actions = 40, most_ticks = 3000 };
enum ending { returned = 1, cut_off, spun, faulted };

static sigjmp_buf stop;
static unsigned long long trace, choices;
static const struct pair* witnessed;
static int actions, ticks;

static void record(long long event) { trace = (trace ^ (unsigned long long)event) * 0x100000001B3 + 1; }

static int any_value(void) {
  static const int values[] = {0, 0, 0, 1, 1, 2, -1, 255};
  choices = choices * 6364136223846793005 + 1442695040888963407;
  return values[choices >> 61];
}

// Sets every test, and gives the result of the action that has just run.
static int next_atom(void) {
  static struct node only;
  if (witnessed) {
    const long long* atom = witnessed->atoms[actions];
    g0 = atom[0], g1 = atom[1], g2 = atom[2], u0 = atom[3];
    x = atom[4], y = 0, dx = atom[5] == 2 ? NAN : atom[5], dy = 0;
    return atom[6];
  }
  g0 = any_value(), g1 = any_value(), g2 = any_value(), u0 = any_value();
  x = any_value(), y = any_value(), dx = any_value() == 1 ? NAN : any_value(), dy = any_value();
  count = any_value() & 3, only.value = any_value(), node = any_value() ? &only : NULL;
  return any_value();
}

int act(int number) {
  record(number);
  record(count);
  ticks = 0;
  if (++actions == (witnessed ? witnessed->length : most_actions)) siglongjmp(stop, cut_off);
  return next_atom();
}

void tick(void) {
  if (++ticks == most_ticks) siglongjmp(stop, spun);
}

static void on_fault(int signal) { siglongjmp(stop, faulted); }

static unsigned long long trace_of(int (*function)(void), int seed) {
  trace = actions = ticks = count = 0;
  choices = seed * 0x9E3779B97F4A7C15;
  const int ending = sigsetjmp(stop, 0);
  if (ending == 0) {
    next_atom();
    record(function());
    record(count);
  }
  record(ending == 0 ? returned : ending);
  return trace;
}

int main(void) {
  const struct sigaction handler = {.sa_handler = on_fault, .sa_flags = SA_NODEFER};
  sigaction(SIGSEGV, &handler, NULL);
  sigaction(SIGFPE, &handler, NULL);
  for (const struct pair* pair = pairs; pair->before; ++pair) {
    int differ = 0;
    witnessed = NULL;
    for (int seed = 0; seed < random_scripts; ++seed)
      differ |= trace_of(pair->before, seed) != trace_of(pair->after, seed);
    witnessed = pair;
    printf("%d%d\n", differ, pair->length > 0 && trace_of(pair->before, 0) != trace_of(pair->after, 0));
  }
}
