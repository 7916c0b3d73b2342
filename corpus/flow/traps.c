// Two versions of each function in one text: with BEFORE defined it is the old file, and without it the new one.
// Each name but `main` starts with the verdict. A refusal must point at the line, and have the words of its comment.
// clang-format off
#include <assert.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#ifdef BEFORE
#define OLD(...) __VA_ARGS__
#define NEW(...)
#else
#define OLD(...)
#define NEW(...) __VA_ARGS__
#endif

struct node { int x; struct node* next; unsigned bits : 3; volatile int port; union { int i; struct { int j, k; }; }; };
extern int a, b, c, n, v[8];
extern unsigned u;
extern unsigned long ul;
extern double d, e;
extern struct node s, *ptr, *other;
extern volatile int port;
extern _Atomic int shared;
extern int maybe __attribute__((weak));
int f(void), g(void);
void p(void), q(void), r(void), use(long), take(const void*), real(long double);

// Conditions with effects
void differ_call_twice(void) { OLD(if (f()) p();) NEW(if (f() && f()) p();) }
void differ_call_dropped(void) { OLD(if (f()) p(); else p();) NEW(p();) }
void differ_call_before_false(void) { OLD(if (f() && 0) p();) }
void differ_call_in_comma(void) { OLD(if ((f(), 1))) p(); }
void differ_call_changes_test(void) { OLD(if (a && f() && a) p();) NEW(if (a && f()) p();) }
void differ_call_operands_swapped(void) { OLD(if (f() < g()) p();) NEW(if (g() > f()) p();) }
void differ_count_moved(void) { OLD(if (n--) p();) NEW(n--; if (n) p();) }
void differ_count_swapped(void) { OLD(if (a && n--) p();) NEW(if (n-- && a) p();) }
void differ_assignment_swapped(void) { OLD(if (a && (b = c)) p();) NEW(if ((b = c) && a) p();) }
void differ_volatile_twice(void) { OLD(if (port) p();) NEW(if (port && port) p();) }
void differ_volatile_member(void) { OLD(if (s.port) p();) NEW(if (s.port && s.port) p();) }
void differ_volatile_parameter(volatile int w) { OLD(if (w) p();) NEW(if (w && w) p();) }
void differ_volatile_read_dropped(void) { OLD((void)port;) p(); }
void differ_volatile_by_cast(void) { OLD(use(*(volatile int*)&a);) NEW(use(*(int*)&a);) }
void differ_atomic_twice(void) { OLD(if (shared) p();) NEW(if (shared && shared) p();) }
void differ_va_arg_twice(va_list l) { OLD(if (va_arg(l, int)) p();) NEW(if (va_arg(l, int) && va_arg(l, int)) p();) }
void differ_short_choice(void) { OLD(if (a && (b ?: f())) p();) NEW(if ((b ?: f()) && a) p();) }
void differ_atomic_builtin(void) { OLD(__atomic_fetch_add(&a, 1, 0);) NEW(__atomic_fetch_sub(&a, 1, 0);) }
void same_call_result_unused(void) { OLD(if (f()) p(); else p();) NEW((void)f(); p();) }
void same_call_against_zero(void) { OLD(if (f() == 0) p(); else q();) NEW(if (f()) q(); else p();) }
void same_count_in_rotated_loop(void) { OLD(while (n--) p();) NEW(if (n--) do p(); while (n--);) }
void same_assignment_hoisted(void) { int x; OLD(while ((x = f()) != -1) use(x);) NEW(for (;;) { x = f(); if (x == -1) break; use(x); }) }

// Short circuits
void same_tests_swapped(void) { OLD(if (a && (b || s.x)) p();) NEW(if ((s.x || b) && a) p();) }
void same_nested_ifs(void) { OLD(if (f() && g()) p();) NEW(if (f()) if (g()) p();) }
void same_operators_as_statements(void) { OLD(a && f(); b || g(); c ? p() : q(), r();) NEW(if (a) f(); if (!b) g(); if (c) p(); else q(); r();) }
void same_choice_as_condition(void) { OLD(if (a ? f() : b) p();) NEW(if (a) { if (f()) p(); } else if (b) p();) }
void same_expectation(void) { OLD(if (__builtin_expect(!!(a && f()), 0)) p();) NEW(if (a && f()) p();) }
void differ_test_and_call_swapped(void) { OLD(if (a || f()) p();) NEW(if (f() || a) p();) }
void differ_bitwise_and(void) { OLD(if (a && b) p();) NEW(if (a & b) p();) }
void differ_test_across_action(void) { OLD(if (a) { p(); if (a) q(); }) NEW(if (a) { p(); q(); }) }

// Conditions that can fault
void differ_arrow(void) { OLD(if (ptr && ptr->x) p();) NEW(if (ptr->x && ptr) p();) }
void differ_star(int* w) { OLD(if (w && *w) p();) NEW(if (*w && w) p();) }
void differ_star_dot(void) { OLD(if (ptr && (*ptr).x) p();) NEW(if ((*ptr).x && ptr) p();) }
void differ_index(void) { OLD(if (n < 8 && v[n] > a) p();) NEW(if (v[n] > a && n < 8) p();) }
void differ_quotient(void) { OLD(if (b && a / b) p();) NEW(if (a / b && b) p();) }
void differ_remainder(void) { OLD(if (b && a % b == 1) p();) NEW(if (a % b == 1 && b) p();) }
void differ_quotient_by_minus_one(void) { OLD(if (b && a / -1) p();) NEW(if (a / -1 && b) p();) }
void differ_weak(void) { OLD(if (&maybe && maybe) p();) NEW(if (maybe && &maybe) p();) }
void differ_arrow_on_array_parameter(struct node w[]) { OLD(if (w && w->x) p();) NEW(if (w->x && w) p();) }
void same_guard_kept(void) { OLD(if (ptr && ptr->x) p(); else q();) NEW(if (ptr == NULL || !ptr->x) q(); else p();) }

// Comparisons
void same_integer_order(void) { OLD(if (a < b) p(); else q();) NEW(if (a >= b) q(); else p();) }
void same_pointer_order(void) { OLD(if (ptr < other) p();) NEW(if (!(other <= ptr)) p();) }
void same_float_inequality(void) { OLD(if (d != e) p();) NEW(if (!(e == d)) p();) }
void differ_float_order(void) { OLD(if (d < e) p();) NEW(if (!(d >= e)) p();) }
void differ_float_against_constant(void) { OLD(if (d < 0) p();) NEW(if (!(d >= 0)) p();) }
void differ_integer_against_float(void) { OLD(if (a < d) p();) NEW(if (!(a >= d)) p();) }
void differ_float_against_itself(void) { OLD(if (d == d)) p(); }
void differ_float_trichotomy(void) { OLD(if (d < e || d > e) p();) NEW(if (d != e) p();) }
void differ_strictness(void) { OLD(if (a < b) p();) NEW(if (a <= b) p();) }
void differ_one_against_true(void) { OLD(if (a) p();) NEW(if (a == 1) p();) }
void differ_unsigned_constant(void) { OLD(if (a < 5) p();) NEW(if (a < 5u) p();) }
void differ_narrowing(void) { OLD(if (a) p();) NEW(if ((char)a) p();) }
void differ_truncated_float(void) { OLD(if (d) p();) NEW(if ((int)d) p();) }
void differ_top_bit(void) { OLD(if (ul > 5) p();) NEW(if ((long)ul > 5) p();) }
void differ_wide_constant(__int128 w) { OLD(if (w == (__int128)1 << 64) p();) NEW(if (w == (__int128)1 << 65) p();) }
void same_unsigned_above_zero(void) { OLD(if (ul > 0) p();) NEW(if (ul) p();) }

// Macros, enumerators and typedefs
enum { first OLD(= 1) NEW(= 2), fixed = 7 };
typedef OLD(int) NEW(unsigned) count;
typedef int alias;
struct pair { OLD(int x, y;) NEW(int y, x;) };
struct sized { char bytes[OLD(4) NEW(8)]; };
static const int limit = OLD(3) NEW(4);
static const char* const table[] = {"a", OLD("b") NEW("c")};
extern OLD(int) NEW(long) widened;
extern OLD(int) NEW(volatile int) qualified;
#define TWICE(x) ((x) + (x))
#define FOREVER for (;;)
void differ_enumerator(void) { use(first); }
void differ_enumerator_in_case(void) { switch (a) { case first: p(); } }
void differ_typedef(count w) { if (w < 5) p(); }
void differ_typedef_in_cast(void) { use((count)d); }
void differ_size(void) { use(sizeof(struct sized)); }
void differ_stride(struct sized* w) { take(w + 1); }
void differ_offset(void) { use(offsetof(struct pair, x)); }
void differ_fields_swapped(void) { struct pair w = {1, 2}; use(w.x); }
void differ_const_global(void) { if (a < limit) p(); }
void differ_const_table(void) { take(table[a]); }
void differ_type_of_global(void) { widened++; }
void differ_qualifier_of_global(void) { qualified = 1; }
void differ_line(void) { OLD(use(__LINE__);)
                         NEW(use(__LINE__);) }
void differ_string_after_nul(void) { take(OLD("a\0b") NEW("a\0c")); }
void differ_wide_string(void) { take(OLD(L"ab") NEW(L"ac")); }
void differ_long_double(void) { real(OLD(1.0L) NEW(1.000000000000000001L)); }
void differ_negative_zero(void) { d = OLD(0.0) NEW(-0.0); }
void differ_imaginary(void) { _Complex double w = OLD(1.0i) NEW(2.0i); take(&w); }
void differ_precedence(void) { use(OLD((a + b) * c) NEW(a + b * c)); }
void differ_prefix(void) { use(OLD(n++) NEW(++n)); }
void differ_compound_operator(void) { OLD(a += b;) NEW(a -= b;) }
void differ_anonymous_member(void) { use(OLD(s.j) NEW(s.k)); }
void differ_designator(void) { struct node w = {OLD(.x) NEW(.i) = 1}; take(&w); }
void differ_index_designator(void) { int w[4] = {[OLD(1) NEW(2)] = 1}; take(w); }
void differ_array_length(void) { char w[OLD(4) NEW(8)]; take(w); }
void differ_compound_literal(void) { take((int[OLD(2) NEW(3)]){1}); }
void differ_va_arg_type(va_list l) { use(va_arg(l, OLD(int) NEW(unsigned))); }
void differ_generic(void) { use(_Generic(a, OLD(int) NEW(long): 1, default: 2L)); }
void differ_chosen(void) { __builtin_choose_expr(__builtin_types_compatible_p(count, int), p(), q()); }
void differ_asm(void) { __asm__ volatile(OLD("nop") NEW("pause")); }
void differ_asm_constraint(void) { __asm__("" : OLD("=r") NEW("+r")(a)); }
void same_asm(void) { OLD(if (a) __asm__ volatile("" : "+r"(b));) NEW(if (!a) return; __asm__ volatile("" : "+r"(b));) }
void same_macro_expanded(void) { OLD(FOREVER use(TWICE(a));) NEW(while (true) use(a + a);) }
void same_enumerator_by_value(void) { OLD(if (a == fixed) use(fixed);) NEW(if (a == 7) use(3 + 4);) }
void same_typedef(OLD(alias) NEW(const int) w) { use(w); }
void same_array_parameter(OLD(char* w[]) NEW(char** w)) { if (w) take(w[1]); }
void same_assertion(void) { OLD(if (a) assert(b);) NEW(if (!a) return; assert(b);) }
void same_designators(void) { struct node w = {.x = 1, .next = NULL, .j = 2}; int z[2][2] = {[1][0] = 1}; take(&w); take(z); }

// Return values
int differ_value(void) { return OLD(0) NEW(1); }
int differ_no_value(void) { p(); OLD(return 0;) }
int differ_return_against_call(void) { OLD(return) f(); }
OLD(int) NEW(char) differ_result_type(void) { return a; }
void differ_early_return(void) { if (a) { p(); OLD(return;) } q(); }
void same_last_brace(void) { p(); OLD(return;) }
void same_void_result(void) { OLD(return) p(); }
int same_shared_return(void) { OLD(if (a) return b; p(); return b;) NEW(if (!a) p(); return b;) }

// Names
void differ_inner_or_outer(void) { int x = f(); { int x = g(); use(x); OLD(use(x);) } NEW(use(x);) }
void differ_declared_or_assigned(void) { int x = f(); { OLD(int) x = g(); use(x); } use(x); }
void differ_local_or_global(void) { OLD(int) a = f(); use(a); }
void differ_local_or_parameter(int w) { { OLD(int) w = f(); } use(w); }
void differ_shadowed_test(int w) { if (w) { OLD(extern int w;) if (w) p(); } }
void differ_parameters_swapped(OLD(int x, int y) NEW(int y, int x)) { use(x - y); }
void differ_type_of_local(void) { OLD(int) NEW(char) x = f(); use(x); }
void differ_initializer_moved(void) { OLD(int x = f();) while (a) { NEW(int x = f();) use(x); } }
void differ_static_or_automatic(void) { OLD(static) int x = 0; use(x++); }
void differ_first_value_of_static(void) { static int x = OLD(1) NEW(2); use(x++); }
void differ_two_statics(void) { { static int x; use(x++); OLD(} { static int x;) use(x++); } }
void differ_value_carried_back(void) { NEW(int x;) goto set; back: { OLD(int) x = g(); use(x); } goto done; OLD(int x;) set: x = f(); goto back; done: use(x); }
void same_initializer(void) { OLD(const int x = f();) NEW(int x; x = f();) use(x); }
void same_blocks_swapped(void) { OLD(if (a) { int x = f(); use(x); } else { int x = g(); use(-x); }) NEW(if (!a) { int x = g(); use(-x); } else { int x = f(); use(x); }) }
void same_shadow_kept(void) { int x = f(); OLD(while (a)) NEW(top: if (a)) { int x = g(); use(x); NEW(goto top;) } use(x); }

// Runs that never end
void differ_endless_bodies(void) { for (;;) OLD(p();) NEW(q();) }
void differ_before_endless(void) { OLD(p();) for (;;) {} }
void differ_spin_or_return(void) { OLD(while (a) {}) }
void differ_spin_or_act(void) { for (;;) { OLD(p();) } }
void differ_spin_on_flag(void) { OLD(int x = 0; while (x != 2) if (x) x = 0; else x = 1;) p(); }
void same_endless_unrolled(void) { for (;;) { p(); OLD(p();) } }
void same_spins(void) { OLD(while (a) {} p();) NEW(if (a) { again: goto again; } p();) }
void same_after_endless(void) { for (;;) p(); OLD(q();) }

// Flags
void same_flag_truth(void) { OLD(int x = 0; if (f()) x = 5; if (x) p();) NEW(if (f()) p();) }
void same_flag_survives_action(void) { OLD(bool x = false; if (a) x = true; p(); if (x) q();) NEW(if (a) { p(); q(); } else p();) }
void same_state_machine(void) { OLD(while (a) p(); q();) NEW(enum { test, body, done } at = test; for (;;) switch (at) { case test: if (a) at = body; else at = done; break; case body: p(); at = test; continue; default: q(); return; }) }
void same_flags_set_together(void) { OLD(int x, y; x = y = 1; if (x && y)) p(); }
void same_flag_set_later(void) { int x = 0; if (a) { OLD(x = 1;) p(); NEW(x = 1;) } if (x > 0) q(); }
void same_flag_set_on_both_ways(void) { OLD(int x; if (a) x = 1; if (!a) x = 0; if (x)) NEW(if (a)) p(); }
void same_flag_guarded_by_flag(void) { OLD(int x, y = 0; if (f()) { x = 1; y = 1; } if (y && x)) NEW(if (f())) p(); }
void same_flag_wraps(void) { OLD(unsigned char x = 256; if (x) q();) p(); }
void same_bool_flag(void) { OLD(_Bool x = 256; if (x == 1)) p(); }
void same_flag_converted_to_compare(void) { OLD(int x = -1; if (x > 1u)) p(); }
void same_widest_flag(void) { OLD(unsigned long x = -1; if (x > 1)) p(); }
void same_condition_in_flag(void) { OLD(if (a < b) goto out; p(); out:) NEW(int skip = a < b; if (!skip) p();) q(); }
void same_choice_in_flag(void) { OLD(char x = f() ? 256 : 2; p(); if (x == 2) q();) NEW(if (f()) p(); else { p(); q(); }) }
void differ_condition_saved(void) { OLD(bool x = a; p(); if (x)) NEW(p(); if (a)) q(); }
void differ_number_saved(void) { OLD(int x = a; if (x == 1)) NEW(if (a)) q(); }
void differ_flag_wraps(void) { OLD(unsigned char x = 256; if (x)) p(); }
void differ_flag_is_negative(void) { OLD(signed char x = 200; if (x == 200)) p(); }
void differ_bool_flag(void) { OLD(_Bool x = 2; if (x == 2)) p(); }
void differ_flag_not_reset(void) { int x = 0; while (f()) { OLD(x = 0;) if (a) x = 1; if (x) p(); } }
void differ_static_flag(void) { OLD(static int x = 0; if (x) return; x = 1;) p(); }
void differ_volatile_flag(void) { OLD(volatile int x = 1; if (x)) p(); }
void differ_flag_with_address(void) { int x = 1; take(&x); OLD(if (x)) p(); }
void differ_flag_in_asm(void) { int x = 1; __asm__("" : "+r"(x)); OLD(if (x)) p(); }
void differ_flag_that_counts(void) { int x = 1; x--; OLD(if (x)) p(); }
void differ_flag_that_is_passed(void) { int x = OLD(1) NEW(2); if (x) use(x); }
int differ_flag_that_is_returned(void) { int x = OLD(1) NEW(2); return x; }
void differ_flag_set_in_expression(void) { int x = 1; use(x = 0); OLD(if (x)) p(); }
void differ_flag_set_in_block(void) { int x = 1; use(({ x = 0; 1; })); OLD(if (x)) p(); }
void differ_global_flag(void) { a = 1; p(); OLD(if (a)) q(); }
void differ_parameter_flag(int x) { if (a) x = 1; OLD(if (x)) p(); }
void differ_shadowed_flag(void) { int x = 0; { OLD(int) x = 1; } if (x) p(); }
void refused_flag_never_set(void) { OLD(int x;) NEW(int x = 0;) if (x) p(); }  // flag x
void refused_flag_set_on_one_way(void) { int x; if (f()) x = 1; if (x) p(); }  // flag x
void refused_flag_beyond_difference(void) { OLD(q();) int x; if (x) p(); }  // flag x
void refused_flag_of_last_round(void) { NEW(int x;) int first = 1; while (f()) { OLD(int x;) if (first) x = 1; first = 0; if (x) p(); } }  // flag x
void refused_initializer_skipped(void) { goto in; { int x = 1; in: if (x) p(); } }  // flag x
void refused_block_entered_again(void) { { int x = 1; in: if (x) p(); } if (f()) goto in; }  // flag x
void refused_initializer_in_switch(void) { switch (a) { int x = 1; case 1: if (x) p(); } }  // flag x

// Loops
void same_continue_runs_step(void) { OLD(for (p(); a; q()) { if (b) continue; r(); }) NEW(p(); while (a) { if (!b) r(); q(); }) }
void differ_continue_skips_step(void) { OLD(for (; a; q()) { if (b) continue; r(); }) NEW(while (a) { if (b) continue; r(); q(); }) }
void differ_first_part_or_step(void) { OLD(for (p();;) q();) NEW(for (;; p()) q();) }
void differ_condition_or_step(void) { OLD(for (; f();) q();) NEW(for (f();;) q();) }
void differ_parts_within_block(void) { use(({ OLD(for (g(); f();) q();) NEW(for (; g(); f()) q();) 1; })); }
void same_parts_of_for(void) { OLD(for (take("for (;;"), use(';');; q()) for (; ({ p(); a; });) r();) NEW(take("for (;;"); use(';'); while (1) { while (({ p(); a; })) r(); q(); }) }
void same_continue_in_switch(void) { OLD(while (f()) { switch (a) { case 1: continue; case 2: break; default: p(); } q(); }) NEW(while (f()) { if (a == 1) continue; if (a != 2) p(); q(); }) }
void differ_break_in_switch(void) { while (f()) { OLD(switch (a) { case 1: break; }) NEW(if (a == 1) break;) p(); } }
void same_continue_in_do(void) { OLD(do { if (a) continue; p(); } while (f());) NEW(top: if (!a) p(); if (f()) goto top;) }
void differ_continue_in_do(void) { OLD(do { p(); if (a) continue; } while (b);) NEW(top: p(); if (a) goto top; if (b) goto top;) }
void same_break_in_do_once(void) { OLD(do { if (a) break; p(); } while (0); q();) NEW(if (!a) p(); q();) }
void differ_do_body_copied(void) { while (f()) { OLD(do { if (a) break; p(); } while (b);) NEW(if (a) break; p(); while (b) { if (a) break; p(); }) } }
void same_jump_into_do(void) { OLD(goto in; do { p(); in: q(); } while (a);) NEW(q(); while (a) { p(); q(); }) }

// Switches
void same_cases_exclude_each_other(void) { OLD(switch (a) { case 1: p(); break; case 2: q(); }) NEW(if (a == 2) q(); else if (a == 1) p();) }
void same_default_in_the_middle(void) { OLD(switch (f()) { case 1: p(); default: q(); case 2: r(); }) NEW(switch (f()) { case 2: r(); break; case 1: p(); q(); r(); break; default: q(); r(); }) }
void same_switch_on_call(void) { OLD(switch (f()) { case 3: p(); }) NEW(if (f() == 3) p();) }
void same_case_range(void) { OLD(switch (a) { case 1 ... 3: p(); __attribute__((fallthrough)); case 9: q(); }) NEW(switch (a) { case 1: case 2: case 3: p(); case 9: q(); }) }
void same_case_converted(void) { OLD(switch (u) { case -1: p(); }) NEW(if (u == 4294967295u) p();) }
void same_case_out_of_range(unsigned char w) { OLD(switch (w) { case 256: p(); }) }
void same_before_first_case(void) { switch (a) { OLD(q();) case 1: p(); } }
void same_duff(void) { OLD(switch (a) { case 0: do { p(); case 1: q(); } while (f()); }) NEW(if (a == 1) goto in; if (a) return; do { p(); in: q(); } while (f());) }
void same_nested_switch(void) { OLD(switch (a) { case 1: switch (b) { case 2: p(); break; } q(); break; case 2: r(); }) NEW(if (a == 2) r(); else if (a == 1) { if (b == 2) p(); q(); }) }
void differ_switch_evaluated_twice(void) { OLD(switch (f()) { case 1: p(); break; case 2: q(); }) NEW(if (f() == 1) p(); else if (f() == 2) q();) }
void differ_fall_through(void) { switch (a) { case 1: p(); OLD(break;) case 2: q(); } }
void differ_subject_tested_again(void) { OLD(switch (a) { case 1: p(); break; case 2: q(); }) NEW(if (a == 1) p(); if (a == 2) q();) }
void differ_switch_without_cases(void) { OLD(switch (f()) {}) }

// What is refused
extern jmp_buf buffer;
int checkpoint(void) __attribute__((returns_twice));
void tidy(int*);
void refused_setjmp(void) { if (setjmp(buffer)) p(); }  // setjmp
void refused_builtin_setjmp(void) { NEW(__builtin_setjmp((void**)buffer);) }  // setjmp
void refused_returning_twice(void) { checkpoint(); }  // checkpoint
void refused_computed_goto(void) { void* to = &&out; goto *to; out: p(); }  // computed goto
void refused_label_address(void) { out: take(&&out); }  // address of a label
void refused_asm_goto(void) { __asm__ goto("" :::: out); p(); out: q(); }  // asm goto
void refused_return_in_block(void) { use(({ if (a) return; 1; })); }  // statement expression
void refused_break_in_block(void) { while (a) ({ break; }); }  // statement expression
void refused_cleanup(void) { int x __attribute__((cleanup(tidy))) = 1; }  // cleanup
void refused_cleanup_in_brackets(void) { [[gnu::cleanup(tidy)]] int x; }  // cleanup
void refused_cleanup_within_action(void) { use(({ int x __attribute__((__cleanup__(tidy))); 1; })); }  // cleanup
void refused_array(void) { char w[n]; }  // variable-length array
void refused_array_type(void) { typedef char row[n++]; }  // variable-length array
void refused_array_size(void) { use(sizeof(char[n++])); }  // variable-length array
void refused_array_cast(void) { take((char (*)[n++])ptr); }  // variable-length array
void refused_array_parameter(int w[n++]) {}  // variable-length array
void refused_local_label(void) { { __label__ out; goto out; out: p(); } { __label__ out; out: q(); } }  // __label__
void refused_index_range(void) { int w[4][4] = {OLD([1 ... 3]) NEW([1][3]) = 1}; take(w); }  // range of indexes
void refused_generic(void) { _Generic(a, OLD(int) NEW(long): p, default: q)(); }  // _Generic
void invalid_nested_function(void) { void inner(void) {} }  // not allowed
int main(void) { p(); OLD(return 0;) }
