// Between Python's objects and the library's. What does not fit is an
// InputError.
#ifndef BIX_PYTHON_CONVERSIONS_H_
#define BIX_PYTHON_CONVERSIONS_H_

#include <nanobind/nanobind.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <chrono>
#include <string>
#include <string_view>
#include <thread>
#include <utility>

#include "bix/bix.h"

namespace bix::python {

namespace nb = nanobind;

// Python ends a daemon thread that wants the GIL once the interpreter is
// ending, by unwinding it, which would abort in a destructor. So it sleeps
// instead.
template <class Take>
void TakeGil(Take take) {
  try {
    take();
  } catch (...) {
    for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
  }
}

class Unlocked {
 public:
  Unlocked() = default;
  Unlocked(const Unlocked&) = delete;
  ~Unlocked() {
    TakeGil([&] { PyEval_RestoreThread(state_); });
  }

 private:
  PyThreadState* state_ = PyEval_SaveThread();
};

class Locked {
 public:
  Locked() {
    TakeGil([&] { state_ = PyGILState_Ensure(); });
  }
  Locked(const Locked&) = delete;
  ~Locked() { PyGILState_Release(state_); }

 private:
  PyGILState_STATE state_ = {};
};

using WithoutGil = nb::call_guard<Unlocked>;

void BindExtensions(nb::module_& module);
void BindGraphs(nb::module_& module);
void BindSolving(nb::module_& module);

[[noreturn]] void Refuse(std::string_view key, nb::handle value,
                         const std::string& choices = "");

template <class Value>
Value As(std::string_view key, nb::handle value) {
  Value converted = {};
  if (!nb::try_cast(value, converted)) Refuse(key, value);
  return converted;
}

// The keywords of a call. One that is absent leaves its target as it is.
class Keywords {
 public:
  explicit Keywords(nb::dict given) : given_(std::move(given)) {}

  // None if it is absent.
  nb::object operator[](const char* key) const {
    return given_.get(key, nb::none());
  }

  template <class Value>
  void Take(const char* key, Value& target) const {
    if (const nb::object value = (*this)[key]; !value.is_none())
      target = As<Value>(key, value);
  }

  // By its word, of those up to `last`.
  template <class Target, class Enum>
  void Choose(const char* key, Target& target, Enum last) const {
    const nb::object value = (*this)[key];
    if (value.is_none()) return;
    std::string choices;
    for (int i = 0; i <= static_cast<int>(last); ++i) {
      const std::string_view word = to_string(static_cast<Enum>(i));
      if (As<std::string>(key, value) == word) {
        target = static_cast<Enum>(i);
        return;
      }
      choices.append(i == 0 ? "; it may be " : ", ").append(word);
    }
    Refuse(key, value, choices);
  }

 private:
  nb::dict given_;
};

ReadOptions ToReadOptions(const Keywords& given);
Problem ToProblem(const Keywords& given, const Graph& graph);
// Without callbacks or a cluster.
std::optional<WorkShare> ToShare(nb::handle part);
Options ToOptions(const Keywords& given, const Graph& graph,
                  const Problem& problem);
Solution ToSolution(const Keywords& given);
// The factory must outlive what is returned.
ExtensionFactory ToExtension(nb::handle factory);

// An int if the graph's are whole, and otherwise the nearest float; or None.
nb::object FromWeight(const Graph& graph, std::optional<Weight> weight);

// The fields of the package's classes of the same names.
nb::dict FieldsOf(const Result& result, const Graph& graph);
nb::dict FieldsOf(const Progress& progress);
nb::dict FieldsOf(const Estimate& estimate, const Graph& graph);
nb::dict FieldsOf(const ExtensionCheck& check);
nb::dict FieldsOf(const Solution& solution);
nb::dict FieldsOf(const Verdict& verdict, const Graph& graph);
nb::dict FieldsOf(const AuditReport& report);

}  // namespace bix::python

#endif  // BIX_PYTHON_CONVERSIONS_H_
