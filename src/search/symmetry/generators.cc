#include "search/symmetry/generators.h"

#include <algorithm>
#include <csetjmp>
#include <numeric>

#include "base/random.h"

// nauty's headers are C11.
#define _Thread_local thread_local  // NOLINT
#include <nausparse.h>

// Otherwise two solves at once would share nauty's work space.
#if !HAVE_TLS
#error "bix needs a nauty with thread-local storage: see its --enable-tls"
#endif

namespace bix {
namespace {

constexpr std::size_t kMostGenerators = 200;
// Each node of nauty's tree takes about linear time.
constexpr std::int64_t kMostNodesTimesSize = 3'000'000;

// Its callbacks have no argument for this.
struct Hunt {
  // With room for all, so that no callback allocates.
  std::vector<Vertex> images;
  std::int64_t nodes_left = 0;
  std::jmp_buf give_up = {};
};
thread_local Hunt* current_hunt = nullptr;

void OnGenerator(int /*count*/, int* images, int* /*orbits*/,
                 int /*orbit_count*/, int /*fixed*/, int size) {
  std::vector<Vertex>& all = current_hunt->images;
  if (all.size() + size <= all.capacity())
    all.insert(all.end(), images, images + size);
}

// nauty's own way to stop is a flag for the whole process.
void OnNode(graph* /*graph*/, int* /*order*/, int* /*cells*/, int /*level*/,
            int /*cell_count*/, int /*target*/, int /*code*/, int /*words*/,
            int /*size*/) {
  if (--current_hunt->nodes_left < 0)
    std::longjmp(current_hunt->give_up, 1);  // NOLINT(cert-err52-cpp)
}

void RunNauty(sparsegraph& shape, int* order, int* cells, int* orbits,
              Hunt& hunt) {
  DEFAULTOPTIONS_SPARSEGRAPH(options);
  options.defaultptn = FALSE;
  options.userautomproc = OnGenerator;
  options.usernodeproc = OnNode;
  statsblk statistics;
  current_hunt = &hunt;
  if (setjmp(hunt.give_up) == 0)  // NOLINT(cert-err52-cpp)
    sparsenauty(&shape, order, cells, orbits, &options, &statistics, nullptr);
  current_hunt = nullptr;
  nauty_freedyn();
  nautil_freedyn();
  nausparse_freedyn();
}

// nauty sees only the edges, and these hints of all the rest.
std::uint64_t ColourOf(const Instance& instance, Vertex v,
                       std::span<const Vertex> fixed) {
  const Graph& graph = instance.graph();
  const Problem& problem = instance.problem();
  if (graph.neighbors(v).empty() || v == problem.from || v == problem.to ||
      std::ranges::count(fixed, v) > 0)
    return Random(v).Bits();
  std::uint64_t colour = 0;
  for (const Side side : {kForward, kBackward}) {
    colour += Random(instance.RuledOut(side, v).size(), 2 + side).Bits();
    for (const Vertex next : Onward(graph, side, v))
      colour += Random(instance.Cost(side, v, next), side).Bits();
  }
  return colour;
}

bool IsSymmetry(const Instance& instance, const Permutation& image) {
  const Graph& graph = instance.graph();
  const Problem& problem = instance.problem();
  std::vector<bool> taken(image.size());
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    if (taken[image[u]] ||
        ((u == problem.from || u == problem.to || graph.blocked(u)) &&
         image[u] != u))
      return false;
    taken[image[u]] = true;
    for (const Vertex v : graph.successors(u)) {
      if (!graph.leads_to(image[u], image[v]) ||
          instance.Cost(u, v) != instance.Cost(image[u], image[v]))
        return false;
    }
    for (const Vertex v : instance.RuledOut(kForward, u)) {
      if (!std::ranges::binary_search(instance.RuledOut(kForward, image[u]),
                                      image[v]))
        return false;
    }
  }
  return true;
}

}  // namespace

std::vector<Permutation> FindGenerators(const Instance& instance,
                                        std::span<const Vertex> fixed) {
  const Vertex size = instance.graph().vertex_count();
  std::vector<std::size_t> starts;
  std::vector<int> degrees;
  std::vector<int> neighbors;
  std::vector<std::uint64_t> colours;
  for (Vertex v = 0; v < size; ++v) {
    const auto around = instance.graph().neighbors(v);
    starts.push_back(neighbors.size());
    degrees.push_back(static_cast<int>(around.size()));
    neighbors.insert(neighbors.end(), around.begin(), around.end());
    colours.push_back(ColourOf(instance, v, fixed));
  }
  if (neighbors.empty()) return {};
  std::vector<int> order(size);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Vertex v) { return colours[v]; });
  // 0 ends a colour.
  std::vector<int> cells(size);
  for (int i = 0; i + 1 < size; ++i)
    cells[i] = colours[order[i]] == colours[order[i + 1]] ? 1 : 0;

  SG_DECL(shape);
  shape.nv = size;
  shape.nde = neighbors.size();
  shape.v = starts.data();
  shape.d = degrees.data();
  shape.e = neighbors.data();
  Hunt hunt = {{}, kMostNodesTimesSize / (size + std::ssize(neighbors))};
  hunt.images.reserve(kMostGenerators * size);
  std::vector<int> orbits(size);
  RunNauty(shape, order.data(), cells.data(), orbits.data(), hunt);

  std::vector<Permutation> generators;
  for (auto first = hunt.images.begin(); first != hunt.images.end();
       first += size) {
    Permutation image(first, first + size);
    if (IsSymmetry(instance, image)) generators.push_back(std::move(image));
  }
  return generators;
}

}  // namespace bix
