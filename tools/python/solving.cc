// Solving, verifying and auditing. None of them holds the GIL while it works.
#include <atomic>
#include <csignal>
#include <utility>
#include <vector>

#include "python/conversions.h"

namespace bix::python {
namespace {

struct Stop {
  std::atomic<bool> flag = false;
};

// Python runs a signal's handler only between its own instructions. While this
// lives, Ctrl-C also sets the flag at once. It is for the main thread alone.
//
// A KeyboardInterrupt inside an extension would lose the solve's work. So with
// `defers`, Python hears of a first Ctrl-C only once the solve has stopped.
class StopAtCtrlC {
 public:
  StopAtCtrlC(std::atomic<bool>& stop, bool defers)
      : stop_(stop), defers_(defers) {
    innermost = this;
    if (outer_ == nullptr) pythons = PyOS_getsig(SIGINT);
    PyOS_setsig(SIGINT, Handle);
  }
  StopAtCtrlC(const StopAtCtrlC&) = delete;
  ~StopAtCtrlC() {
    if (outer_ == nullptr && PyOS_getsig(SIGINT) == Handle)
      PyOS_setsig(SIGINT, pythons);
    innermost = outer_;
    if (deferred_) pythons.load()(SIGINT);
  }

 private:
  static void Handle(int signal) {
    StopAtCtrlC* const self = innermost;
    if (self != nullptr)
      self->deferred_ = !self->stop_.exchange(true) && self->defers_;
    if (self == nullptr || !self->deferred_) pythons.load()(signal);
  }

  static inline std::atomic<StopAtCtrlC*> innermost = nullptr;
  static inline std::atomic<PyOS_sighandler_t> pythons = nullptr;
  // A callback may solve too.
  StopAtCtrlC* const outer_ = innermost;
  std::atomic<bool>& stop_;
  const bool defers_;
  std::atomic<bool> deferred_ = false;
};

class PythonCluster final : public Cluster {
 public:
  explicit PythonCluster(nb::object group)
      : group_(std::move(group)),
        rank_(As<int>("the cluster's rank",
                      nb::getattr(group_, "rank", nb::none()))),
        size_(As<int>("the cluster's size",
                      nb::getattr(group_, "size", nb::none()))) {
    if (rank_ < 0 || rank_ >= size_)
      throw InputError("the cluster's rank must be from 0 to below its size");
  }

  int rank() const override { return rank_; }
  int size() const override { return size_; }

  std::vector<std::string> exchange(
      const std::vector<std::string>& outgoing) override {
    const Locked locked;
    nb::list sent;
    for (const std::string& message : outgoing)
      sent.append(nb::bytes(message.data(), message.size()));
    std::vector<std::string> incoming;
    for (const nb::bytes& message : As<std::vector<nb::bytes>>(
             "what alltoall returns", group_.attr("alltoall")(sent)))
      incoming.emplace_back(message.c_str(), message.size());
    if (std::ssize(incoming) != size_)
      throw InputError("alltoall must return a message from each rank");
    return incoming;
  }

 private:
  nb::object group_;
  int rank_;
  int size_;
};

// An exception from `report` or from a signal's handler only stops the solve,
// so that it still saves its checkpoint. Returns the result, any troubles, and
// that exception.
nb::tuple SolveAndReport(const LoadedGraph& loaded, const nb::dict& question,
                         const nb::dict& search, nb::handle report,
                         bool hears_ctrl_c) {
  const Problem problem = ToProblem(Keywords(question), loaded.graph);
  const Keywords given(search);
  Options options = ToOptions(given, loaded.graph, problem);
  std::optional<PythonCluster> cluster;
  if (!given["cluster"].is_none()) {
    options.cluster = &cluster.emplace(given["cluster"]);
    const MachineShare share = share_of_machine(*cluster);
    if (given["memory"].is_none())
      options.memory_mib = default_memory_mib(share.ranks);
  }
  std::atomic<bool> stop = false;
  options.stop = &stop;
  std::vector<std::string> troubles;
  options.on_warning = [&](const std::string& trouble) {
    troubles.push_back(printable(trouble));
  };
  std::vector<std::string> warnings;
  given.Take("warnings", warnings);
  std::string graph_name;
  given.Take("graph_name", graph_name);
  options.annotate = [&](Result& result) {
    result.warnings = warnings;
    result.question->graph_name = graph_name;
  };
  nb::object error = nb::none();
  const auto listen = [&](const Progress* progress) {
    const Locked locked;
    if (!error.is_none()) return;
    try {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
      if (progress != nullptr && !report.is_none() &&
          nb::cast<bool>(report(FieldsOf(*progress))))
        stop = true;
    } catch (const nb::python_error& raised) {
      error = nb::borrow(raised.value());
      stop = true;
    }
  };
  options.on_progress = [&](const Progress& progress) { listen(&progress); };
  Result result;
  {
    std::optional<StopAtCtrlC> ctrl_c;
    if (hears_ctrl_c && PyOS_getsig(SIGINT) != SIG_DFL &&
        PyOS_getsig(SIGINT) != SIG_IGN)
      ctrl_c.emplace(stop, /*defers=*/options.extension != nullptr);
    const Unlocked unlocked;
    result = solve(loaded.graph, problem, options);
  }
  listen(nullptr);
  return nb::make_tuple(std::move(result), troubles, error);
}

nb::dict EstimateCost(const LoadedGraph& loaded, const nb::dict& question,
                      const nb::dict& search, const Stop& stop) {
  const Problem problem = ToProblem(Keywords(question), loaded.graph);
  Options options = ToOptions(Keywords(search), loaded.graph, problem);
  options.stop = &stop.flag;
  const Estimate cost = [&] {
    const Unlocked unlocked;
    return estimate(loaded.graph, problem, options);
  }();
  return FieldsOf(cost, loaded.graph);
}

nb::dict CheckExtension(const LoadedGraph& loaded, const nb::dict& question,
                        const nb::dict& search, const Stop& stop) {
  const Problem problem = ToProblem(Keywords(question), loaded.graph);
  Options options = ToOptions(Keywords(search), loaded.graph, problem);
  options.stop = &stop.flag;
  return FieldsOf([&] {
    const Unlocked unlocked;
    return check_extension(loaded.graph, problem, options);
  }());
}

nb::dict AuditLedgers(const std::vector<std::filesystem::path>& ledgers,
                      const nb::dict& keywords, const Stop& stop) {
  const Keywords given(keywords);
  AuditOptions options = {.sample = std::nullopt,
                          .stop = &stop.flag,
                          .part = ToShare(given["part"])};
  given.Take("sample", options.sample);
  given.Take("seed", options.seed);
  given.Take("threads", options.threads);
  given.Take("checkpoint", options.checkpoint);
  return FieldsOf([&] {
    const Unlocked unlocked;
    return audit_parts(ledgers, options);
  }());
}

Verdict VerdictOn(const Graph& graph, const Problem& problem,
                  const nb::dict& fields) {
  const Solution solution = ToSolution(Keywords(fields));
  const Unlocked unlocked;
  return verify_solution(graph, problem, solution);
}

auto StandardFormOf(const LoadedGraph& loaded, const nb::dict& question,
                    const nb::dict& solution) {
  const Problem problem = ToProblem(Keywords(question), loaded.graph);
  const Verdict verdict = VerdictOn(loaded.graph, problem, solution);
  if (!verdict.valid)
    throw InputError("the answer is not valid: " + verdict.fault);
  Route route = standard_route(loaded.graph, problem, verdict.route);
  return std::pair(std::move(route.path), std::move(route.edges));
}

}  // namespace

void BindSolving(nb::module_& module) {
  nb::class_<Stop>(module, "Stop").def(nb::init()).def("set", [](Stop& self) {
    self.flag = true;
  });
  nb::class_<Result>(module, "Result")
      .def("fields",
           [](const Result& self, const LoadedGraph& loaded) {
             return FieldsOf(self, loaded.graph);
           })
      .def_ro("unsaved", &Result::unsaved);
  module.def("solve", SolveAndReport, nb::arg(), nb::arg(), nb::arg(),
             nb::arg().none(), nb::arg());
  module.def("check_svg", [](const std::filesystem::path& path,
                             const LoadedGraph& loaded,
                             const nb::dict& search) {
    check_svg_name(path);
    check_drawable(loaded.graph);
    check_output({"svg", path}, ToOptions(Keywords(search), loaded.graph, {}));
  });
  module.def("estimate", EstimateCost);
  module.def("check_extension", CheckExtension);
  module.def("audit", AuditLedgers);
  module.def("describe", [](const LoadedGraph& loaded, const nb::dict& question,
                            const std::vector<Vertex>& path) {
    CubeShape shape = describe(
        loaded.graph, ToProblem(Keywords(question), loaded.graph).kind, path);
    return nb::make_tuple(shape.standard_form, shape.symmetries, shape.spread,
                          shape.flips);
  });
  module.def("to_records_row", [](const LoadedGraph& loaded,
                                  const nb::dict& question,
                                  const std::vector<Vertex>& path) {
    return to_records_row(
        loaded.graph, ToProblem(Keywords(question), loaded.graph).kind, path);
  });
  module.attr("RECORDS_HEADER") = kRecordsHeader;
  module.def("prefix_from", [](const std::vector<nb::dict>& walks) {
    std::vector<Solution> solutions;
    solutions.reserve(walks.size());
    for (const nb::dict& fields : walks)
      solutions.push_back(ToSolution(Keywords(fields)));
    return prefix_from(solutions);
  });
  module.def("verify", [](const LoadedGraph& loaded, const nb::dict& question,
                          const nb::dict& solution) {
    return FieldsOf(
        VerdictOn(loaded.graph, ToProblem(Keywords(question), loaded.graph),
                  solution),
        loaded.graph);
  });
  module.def("standard_form", StandardFormOf);
  module.def("to_json", [](const LoadedGraph& loaded, Result result,
                           std::vector<std::string> warnings) {
    result.warnings = std::move(warnings);
    return to_json(loaded.graph, result);
  });
  module.def(
      "to_svg",
      [](const LoadedGraph& loaded, const Result& result, bool caption,
         const std::string& name) {
        return draw(loaded.graph, result, {caption, name});
      },
      WithoutGil());
  module.def("to_text_art",
             [](const LoadedGraph& loaded, const Result& result) {
               return to_text_art(loaded.graph, result);
             });
}

}  // namespace bix::python
