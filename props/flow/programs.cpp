#include "props/flow/programs.h"

#include <fmt/core.h>

namespace arden::props {
namespace {

class BodyMaker {
 public:
  BodyMaker(fuzz::Random& random, bool logged_only) : random_(random), logged_only_(logged_only) {}

  CStatement body() {
    CStatement whole = block({.depth = static_cast<int>(random_.between(1, 3))}, 4);
    while (labels_ < label_count) {
      whole.parts.insert(whole.parts.begin() + random_.below(whole.parts.size() + 1), label());
    }
    return whole;
  }

 private:
  using Kind = CStatement::Kind;

  struct Place {
    int depth = 0;
    bool may_leave = false;
    bool may_go_on = false;
    bool is_shadowed = false;  // A jump to here would skip an initializer.
  };

  std::string call() { return fmt::format("act({})", random_.below(6)); }
  std::string flag() { return fmt::format("FLAG{}", random_.below(4)); }
  std::string relation() { return random_.pick({"==", "==", "!=", "<", "<=", ">", ">="}); }
  CStatement label() { return {.kind = Kind::label, .numbers = {labels_++}}; }

  CCondition subject() {
    if (!logged_only_ && random_.one_in(3)) {
      return {.left = random_.pick({"node->value", "x / y", "count--", "(local = act(7))"}), .is_pure = false};
    }
    if (random_.one_in(4)) return {.left = call(), .is_pure = false};
    return {.left = random_.one_in(3) ? flag() : random_.pick({"g0", "g1", "g2", "u0"})};
  }

  CCondition test() {
    if (random_.one_in(8)) return {.left = "x", .relation = relation(), .right = "y"};
    if (random_.one_in(8)) return {.left = "dx", .relation = relation(), .right = "dy"};
    if (!logged_only_ && random_.one_in(5)) return {.left = random_.pick({"node", "y", "local", "count"})};
    CCondition leaf = subject();
    if (random_.one_in(2)) return leaf;
    leaf.relation = relation();
    leaf.right = random_.pick({"0", "0", "1", "1", "2", "-1", "255", "1u"});
    return leaf;
  }

  CCondition condition(int depth) {
    using enum CCondition::Kind;
    if (depth == 0 || random_.one_in(2)) return test();
    CCondition whole{.kind = random_.pick({negation, conjunction, conjunction, disjunction, disjunction, choice})};
    const int count = whole.kind == negation ? 1 : whole.kind == choice ? 3 : 2;
    for (int i = 0; i < count; ++i) {
      whole.operands.push_back(condition(depth - 1));
      whole.is_pure &= whole.operands.back().is_pure;
    }
    return whole;
  }

  CStatement block(Place place, std::size_t most) {
    CStatement whole{.kind = Kind::block};
    for (std::size_t count = random_.between(1, most); count > 0; --count) whole.parts.push_back(statement(place));
    return whole;
  }

  CStatement simple(Place place) {
    if (random_.one_in(4)) {
      if (place.may_leave && random_.one_in(2)) return {.kind = Kind::leave};
      if (place.may_go_on && random_.one_in(2)) return {.kind = Kind::go_on};
      if (random_.one_in(2)) return {.kind = Kind::jump, .numbers = {static_cast<int>(random_.below(label_count))}};
      if (random_.one_in(2)) return {.text = fmt::format("return {}", random_.below(3))};
    }
    if (labels_ < label_count && !place.is_shadowed && random_.one_in(6)) return label();
    if (random_.one_in(4)) return {.text = flag() + " = " + random_.pick({"0", "1", "1", "2", "-1", "256"})};
    if (!logged_only_ && random_.one_in(3)) return {.text = random_.pick({"act(local)", "local = g0", "count++"})};
    return {.text = call()};
  }

  CStatement statement(Place place) {
    if (place.depth == 0 || random_.percent(35)) return simple(place);
    --place.depth;
    if (!logged_only_ && random_.one_in(6)) {
      place.is_shadowed = true;
      return {Kind::shadow, call(), {}, {block(place, 2), {.text = "act(local)"}}};
    }
    const Kind kind = random_.pick(
        {Kind::branch, Kind::branch, Kind::branch, Kind::while_loop, Kind::do_loop, Kind::for_loop, Kind::selection});
    if (kind == Kind::branch) {
      return {kind, "", condition(2), {block(place, 2), random_.one_in(2) ? block(place, 2) : CStatement{Kind::block}}};
    }
    place.may_leave = true;
    if (kind == Kind::selection) {
      CStatement whole{kind, "", subject(), {}, {-1, 0, 1, 2, default_case}};
      random_.shuffle(whole.numbers);
      whole.numbers.resize(random_.between(1, 4));
      while (whole.parts.size() < whole.numbers.size()) {
        whole.parts.push_back(block(place, 2));
        if (random_.percent(60)) whole.parts.back().parts.push_back({.kind = Kind::leave});
      }
      return whole;
    }
    place.may_go_on = true;
    return {kind,
            kind == Kind::for_loop ? call() : "",
            random_.one_in(8) ? CCondition{.left = "1"} : condition(2),
            {block(place, 3)}};
  }

  fuzz::Random& random_;
  bool logged_only_;
  int labels_ = 0;
};

}  // namespace

CStatement random_body(fuzz::Random& random, bool logged_only) { return BodyMaker(random, logged_only).body(); }

}  // namespace arden::props
