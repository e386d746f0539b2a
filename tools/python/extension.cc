// An extension that is written in Python. bix/_extension.py deals with the
// nodes' names and with decimals.
#include <memory>
#include <span>
#include <vector>

#include "absl/cleanup/cleanup.h"
#include "python/conversions.h"

namespace bix::python {
namespace {

// Python may keep it after the call, when there is no node any more.
struct LentNode {
  const SearchNode& get() const {
    if (node == nullptr)
      throw InputError(
          "a search node is valid only during the call that it was passed to");
    return *node;
  }

  const SearchNode* node = nullptr;
};

std::vector<Vertex> ListOf(std::span<const Vertex> path) {
  return {path.begin(), path.end()};
}

// A function that the user has not written is absent from `functions`, and
// costs no GIL.
class PythonExtension final : public Extension {
 public:
  explicit PythonExtension(const nb::dict& functions)
      : held_(std::make_unique<Held>(Keywords(functions))) {}
  PythonExtension(const PythonExtension&) = delete;
  ~PythonExtension() override {
    const Locked locked;
    held_.reset();
  }

  std::optional<Weight> bound(const SearchNode& node) override {
    return Ask<std::optional<Weight>>(held_->bound, std::nullopt, node);
  }
  bool allows(const SearchNode& node) override {
    return Ask<bool>(held_->allows, true, node);
  }
  bool accepts(std::span<const Vertex> path) override {
    if (held_->accepts.is_none()) return true;
    const Locked locked;
    return nb::cast<bool>(held_->accepts(ListOf(path)));
  }
  std::optional<Head> choose_head(const SearchNode& node) override {
    const auto head =
        Ask<std::optional<int>>(held_->choose_head, std::nullopt, node);
    return head ? std::optional(static_cast<Head>(*head)) : std::nullopt;
  }
  double priority(const SearchNode& node, Head head, Vertex next) override {
    return Ask<double>(held_->priority, 0, node, static_cast<int>(head), next);
  }
  void push(const Move& move) override { Tell(held_->push, move); }
  void pop(const Move& move) override { Tell(held_->pop, move); }
  std::string name() const override { return held_->name; }
  Promises promises() const override { return held_->promises; }

 private:
  struct Held {
    explicit Held(const Keywords& given)
        : bound(given["bound"]),
          allows(given["allows"]),
          accepts(given["accepts"]),
          choose_head(given["choose_head"]),
          priority(given["priority"]),
          push(given["push"]),
          pop(given["pop"]) {
      given.Take("name", name);
      given.Take("accepts_all", promises.accepts_all);
      given.Take("ignores_direction", promises.ignores_direction);
      given.Take("ignores_symmetry", promises.ignores_symmetry);
      given.Take("ignores_history", promises.ignores_history);
    }

    nb::object bound, allows, accepts, choose_head, priority, push, pop;
    std::string name;
    Promises promises;
  };

  template <class Reply>
  static Reply Ask(const nb::object& function, Reply otherwise,
                   const SearchNode& node, auto... more) {
    if (function.is_none()) return otherwise;
    const Locked locked;
    const nb::object lent = nb::cast(LentNode{&node});
    const absl::Cleanup take_back = [&] {
      nb::inst_ptr<LentNode>(lent)->node = nullptr;
    };
    return nb::cast<Reply>(function(lent, more...));
  }

  static void Tell(const nb::object& function, const Move& move) {
    if (function.is_none()) return;
    const Locked locked;
    function(static_cast<int>(move.head), move.from, move.to, move.revisits);
  }

  std::unique_ptr<Held> held_;
};

}  // namespace

ExtensionFactory ToExtension(nb::handle factory) {
  return [factory] {
    const Locked locked;
    return std::make_unique<PythonExtension>(nb::cast<nb::dict>(factory()));
  };
}

void BindExtensions(nb::module_& module) {
  nb::class_<LentNode>(module, "SearchNode")
      .def("forward",
           [](const LentNode& self) { return ListOf(self.get().forward()); })
      .def("backward",
           [](const LentNode& self) { return ListOf(self.get().backward()); })
      .def("usable",
           [](const LentNode& self, Vertex v) { return self.get().usable(v); })
      .def("all_usable",
           [](const LentNode& self, Vertex count) {
             std::vector<Vertex> usable;
             for (Vertex v = 0; v < count; ++v) {
               if (self.get().usable(v)) usable.push_back(v);
             }
             return usable;
           })
      .def("weight", [](const LentNode& self) { return self.get().weight(); })
      .def("must_meet",
           [](const LentNode& self) { return self.get().must_meet(); })
      .def("may_move", [](const LentNode& self, int head) {
        return self.get().may_move(static_cast<Head>(head));
      });
  module.attr("rule_names") = nb::tuple(nb::cast(rule_names()));
}

}  // namespace bix::python
