// Making and reading graphs. To Python, a graph is a LoadedGraph.
#include <nanobind/ndarray.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <sstream>
#include <tuple>
#include <utility>
#include <vector>

#include "python/conversions.h"
#include "python/in_keywords.h"

namespace bix::python {
namespace {

// A copy of the numbers, if it is an array of that type.
template <class Number, class Target>
bool TakeArray(nb::handle given, Target& target) {
  nb::ndarray<const Number, nb::ndim<1>, nb::c_contig, nb::device::cpu> array;
  if (nb::isinstance<nb::list>(given) ||
      !nb::try_cast(given, array, /*convert=*/false))
    return false;
  target = std::vector<Number>(array.data(), array.data() + array.size());
  return true;
}

std::vector<Vertex> ToVertices(nb::handle given) {
  std::vector<Vertex> vertices;
  return TakeArray<Vertex>(given, vertices)
             ? vertices
             : As<std::vector<Vertex>>("the vertices", given);
}

Column ToColumn(nb::handle given) {
  Column column;
  if (given.is_none() || TakeArray<std::int64_t>(given, column) ||
      TakeArray<double>(given, column) || TakeArray<float>(given, column))
    return column;
  return As<std::vector<std::string>>("the weights", given);
}

LoadedGraph FromTable(std::int64_t count, nb::handle sources,
                      nb::handle targets, nb::handle weights, nb::handle costs,
                      std::optional<bool> directed, bool matrix, bool links) {
  const EdgeTable table = {count,
                           ToVertices(sources),
                           ToVertices(targets),
                           ToColumn(weights),
                           ToColumn(costs),
                           matrix};
  const Unlocked unlocked;
  return make_graph(table, {.undirected = directed == false,
                            .directed = directed == true,
                            .multigraph = links});
}

// It passes the error on to the module's own translator.
void RewordError(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    throw InputError(InKeywords(error.what()));
  }
}

auto ColumnsOf(const std::vector<std::string>& names,
               const std::vector<std::vector<std::string>>& rows,
               const nb::dict& keywords) {
  const TableColumns found =
      find_columns(names, rows, ToReadOptions(Keywords(keywords)));
  return std::tuple(found.source, found.target, found.weight, found.cost,
                    found.directed, InKeywords(found.warnings));
}

// The keywords of a problem that the graph's file adds or changes.
nb::dict ConditionsOf(const LoadedGraph& loaded, const nb::dict& keywords) {
  nb::dict stated;
  if (!loaded.depot && !loaded.budget) return stated;
  const Problem problem =
      problem_for(loaded, ToProblem(Keywords(keywords), loaded.graph));
  if (problem.from) stated["source"] = std::vector{*problem.from};
  if (problem.budget)
    stated["budget"] = format_cost(loaded.graph, *problem.budget);
  stated["via"] = problem.via;
  return stated;
}

LoadedGraph Loaded(Graph graph, const char* format) {
  return {std::move(graph), format, 0, 0, {}};
}

LoadedGraph MakeGrid(nb::handle rows, nb::handle columns,
                     const std::vector<Vertex>& blocked,
                     const std::vector<std::pair<Vertex, Vertex>>& barred) {
  const int height = As<int>("rows", rows);
  const int width = As<int>("columns", columns);
  std::vector<Edge> steps;
  steps.reserve(barred.size());
  for (const auto& [u, v] : barred) steps.push_back({u, v});
  return Loaded(steps.empty()
                    ? Graph::grid(height, width, blocked)
                    : Graph::one_way_grid(height, width, blocked, steps),
                "grid");
}

// As a result's JSON has them; and a range, if they count from 0.
nb::object NodesOf(const LoadedGraph& loaded) {
  const Graph& graph = loaded.graph;
  nb::list nodes;
  bool counted = graph.numbered();
  for (Vertex v = 0;
       v < graph.vertex_count() && graph.dimension() == 0 && !graph.has_cells();
       ++v) {
    const std::string name = graph.name(v);
    nodes.append(graph.numbered() ? nb::cast(std::stoll(name))
                                  : nb::cast(name));
    counted = counted && name == std::to_string(v);
  }
  return counted ? nb::handle(reinterpret_cast<PyObject*>(&PyRange_Type))(
                       graph.vertex_count())
                 : nodes;
}

nb::list LinksOf(const LoadedGraph& loaded) {
  nb::list list;
  const auto links = loaded.graph.links();
  for (const Link& link : *links)
    list.append(
        nb::make_tuple(link.u, link.v, FromWeight(loaded.graph, link.weight)));
  return list;
}

std::vector<Vertex> SuccessorsOf(const LoadedGraph& loaded, Vertex v) {
  if (v < 0 || v >= loaded.graph.vertex_count())
    throw InputError("the graph has no such vertex");
  const auto successors = loaded.graph.successors(v);
  return {successors.begin(), successors.end()};
}

using Pairs = std::vector<std::pair<double, double>>;

Pairs PositionsOf(const LoadedGraph& loaded) {
  Pairs pairs;
  for (const auto& [x, y] : loaded.graph.positions()) pairs.emplace_back(x, y);
  return pairs;
}

auto AttributesOf(const std::vector<AttributeList>& edges,
                  const std::vector<AttributeList>& vertices) {
  const OtherAttributes found = read_attributes(edges, vertices);
  Pairs pairs;
  for (const auto& [x, y] : found.positions) pairs.emplace_back(x, y);
  return std::tuple(InKeywords(found.edge_warnings),
                    InKeywords(found.vertex_warnings), pairs);
}

bool UsesLinks(const nb::dict& keywords, bool has_budget) {
  Problem problem;
  Keywords(keywords).Choose("problem", problem.kind, Kind::kCircuit);
  if (has_budget) problem.budget = 0;
  return uses_links(problem);
}

LoadedGraph WithPositions(LoadedGraph loaded, const Pairs& pairs) {
  std::vector<Position> positions;
  for (const auto& [x, y] : pairs) positions.push_back({x, y});
  loaded.graph = std::move(loaded.graph).with_positions(std::move(positions));
  return loaded;
}

LoadedGraph WithNames(LoadedGraph loaded, std::vector<std::string> names) {
  loaded.graph = std::move(loaded.graph).with_names(std::move(names));
  return loaded;
}

auto ConflictsIn(const LoadedGraph& loaded, const Source& source,
                 const nb::dict& keywords) {
  const LoadedConflicts found =
      load_conflicts(source, loaded.graph, ToReadOptions(Keywords(keywords)));
  std::vector<std::pair<Vertex, Vertex>> pairs;
  pairs.reserve(found.conflicts.size());
  for (const auto& [earlier, later] : found.conflicts)
    pairs.emplace_back(earlier, later);
  return std::pair(pairs, InKeywords(found.warnings));
}

void BindGraph(nb::module_& module) {
  using Self = const LoadedGraph&;
  nb::class_<LoadedGraph>(module, "Graph")
      .def_ro("format", &LoadedGraph::format)
      .def_ro("notes", &LoadedGraph::notes)
      .def_prop_ro("warnings",
                   [](Self self) { return InKeywords(self.warnings); })
      .def_prop_ro("edge_count",
                   [](Self self) { return self.graph.edge_count(); })
      .def_prop_ro("directed", [](Self self) { return self.graph.directed(); })
      .def_prop_ro("weighted", [](Self self) { return self.graph.weighted(); })
      .def_prop_ro("decimals", [](Self self) { return self.graph.decimals(); })
      .def_prop_ro("dimension",
                   [](Self self) { return self.graph.dimension(); })
      .def_prop_ro("shape",
                   [](Self self) {
                     return std::pair(self.graph.rows(), self.graph.columns());
                   })
      .def("nodes", NodesOf)
      .def("links", LinksOf)
      .def("successors", SuccessorsOf)
      .def("positions", PositionsOf)
      .def("find", [](Self self,
                      std::string_view name) { return self.graph.find(name); })
      .def("to_map", [](Self self) { return to_map(self.graph); })
      .def("with_names", WithNames)
      .def("with_positions", WithPositions)
      .def("with_vertex_weights",
           [](Self self, nb::handle weights) {
             return weigh_vertices(self, ToColumn(weights));
           })
      .def("load_vertex_weights",
           [](Self self, const Source& source, const nb::dict& keywords) {
             ReadOptions options = ToReadOptions(Keywords(keywords));
             options.vertex_weight_column = options.vertex_weight;
             return load_vertex_weights(source, self, options);
           })
      .def("conditions", ConditionsOf)
      .def("load_conflicts", ConflictsIn);
}

// It may own the bytes that it reads.
struct Stream {
  explicit Stream(const std::filesystem::path& path) : graphs(path) {}
  explicit Stream(const Source& source)
      : bytes(source.bytes), graphs(bytes, source.name) {}

  std::istringstream bytes;
  GraphStream graphs;
};

void BindReading(nb::module_& module) {
  nb::class_<Source>(module, "Source")
      .def("__init__",
           [](Source* self, const std::string& name, const nb::bytes& bytes) {
             new (self) Source{name, {bytes.c_str(), bytes.size()}};
           })
      .def("__reduce__",
           [](const Source& self) {
             return nb::make_tuple(
                 nb::type<Source>(),
                 nb::make_tuple(
                     printable(self.name),
                     nb::bytes(self.bytes.data(), self.bytes.size())));
           })
      .def_static("from_file", Source::from_file, WithoutGil());
  nb::class_<Stream>(module, "GraphStream")
      .def(nb::init<const Source&>())
      .def(nb::init<const std::filesystem::path&>(), WithoutGil())
      .def(
          "next", [](Stream& self) { return self.graphs.next(); },
          WithoutGil());
  module.def("read",
             [](const Source& source, const nb::dict& keywords, bool links) {
               ReadOptions options = ToReadOptions(Keywords(keywords));
               options.multigraph = links;
               const Unlocked unlocked;
               return read_graph(source, options);
             });
  module.def("is_built_in",
             [](const std::string& name) { return is_built_in(name); });
  module.def("generate", [](const std::string& name, const nb::dict& keywords) {
    return load_graph(name, ToReadOptions(Keywords(keywords)));
  });
  module.def("read_solutions",
             [](const Source& source, const LoadedGraph& loaded,
                const nb::dict& keywords, Vertex origin) {
               Notation notation = Notation::kDetect;
               Keywords(keywords).Choose("notation", notation, Notation::kHex);
               nb::list solutions;
               for (const Solution& solution :
                    read_solutions(source, loaded.graph, notation, origin))
                 solutions.append(FieldsOf(solution));
               return solutions;
             });
}

}  // namespace

void BindGraphs(nb::module_& module) {
  nb::register_exception_translator(RewordError);
  BindGraph(module);
  BindReading(module);
  const auto or_none = nb::arg().none();
  module.def("make_graph", FromTable, nb::arg(), nb::arg(), nb::arg(), or_none,
             or_none, or_none, nb::arg(), nb::arg());
  module.def("find_columns", ColumnsOf);
  module.def("read_attributes", AttributesOf);
  module.def("uses_links", UsesLinks);
  module.def("cube", [](nb::handle dimension, nb::handle blocked) {
    return Loaded(
        Graph::cube(As<int>("dimension", dimension), ToVertices(blocked)),
        "cube");
  });
  module.def("grid", MakeGrid);
  module.def("random_grid", [](nb::handle rows, nb::handle columns,
                               nb::handle percent, nb::handle seed) {
    return Loaded(
        random_grid(As<int>("rows", rows), As<int>("columns", columns),
                    As<double>("percent", percent),
                    As<std::uint64_t>("seed", seed)),
        "grid");
  });
  module.def("random_maze", [](nb::handle rows, nb::handle columns,
                               nb::handle diamonds, nb::handle seed) {
    return Loaded(
        random_maze(As<int>("rows", rows), As<int>("columns", columns),
                    As<int>("diamonds", diamonds),
                    As<std::uint64_t>("seed", seed)),
        "grid");
  });
}

}  // namespace bix::python
