#include "model/user_extension.h"

#include <cxxabi.h>

#include <algorithm>
#include <cstdlib>
#include <tuple>
#include <typeinfo>
#include <utility>

#include "base/require.h"
#include "base/text.h"
#include "bix/verify.h"
#include "graph/question.h"
#include "verify/standard_form.h"

namespace bix {

std::string Extension::name() const {
  const char* const mangled = typeid(*this).name();
  const std::unique_ptr<char, decltype(&std::free)> plain(
      abi::__cxa_demangle(mangled, nullptr, nullptr, nullptr), std::free);
  return plain ? plain.get() : mangled;
}

UserExtension::UserExtension(const Graph& graph, const Problem& problem,
                             ExtensionFactory factory)
    : graph_(graph), problem_(problem), factory_(std::move(factory)) {
  Require(problem.spread == 2 && !problem.symmetric,
          "an extension does not go with --spread or --symmetric; state them "
          "in its constraint");
}

TrackedPieces UserExtension::MakePieces() const {
  const std::lock_guard lock(mutex_);
  std::unique_ptr<Extension> extension = factory_();
  Require(extension != nullptr, "the extension's factory has returned null");
  return {graph_, problem_.kind, std::move(extension)};
}

// The pieces have the shape that the search gives them for this question.
bool UserExtension::Accepts(std::span<const Vertex> path, Value value) const {
  const bool first_fixed =
      Choices(problem_.from, problem_.from_any).size() == 1;
  const bool last_fixed = Choices(problem_.to, problem_.to_any).size() == 1;
  Root whole = {Phase::kMeeting, {path.begin(), path.end()}};
  if (is_cyclic(problem_.kind)) {
    whole.forward.push_back(path.front());
    whole.backward = {path.front()};
  } else if (!last_fixed) {
    whole.phase = Phase::kForwardOnly;
  } else if (first_fixed) {
    whole.backward = {path.back()};
  } else {
    whole = {Phase::kBackwardOnly, {}, {path.rbegin(), path.rend()}};
  }
  const std::lock_guard lock(mutex_);
  own_.Start(whole);
  return own_.Accepts(whole.phase, path, value);
}

void UserExtension::RequireAccepts(std::span<const Vertex> path,
                                   Value value) const {
  if (Accepts(path, value)) return;
  throw InputError(Cat("the extension ", Quote(name_), " refuses ",
                       InBrackets(graph_, path),
                       "; a promise is false, or its verdict depends on how a "
                       "path is split into pieces"));
}

std::vector<Route> UserExtension::Readings(Route answer) const {
  const bool closed = is_cyclic(problem_.kind);
  const std::vector<Vertex> firsts = Choices(problem_.from, problem_.from_any);
  const Weight weight = verify_route(graph_, problem_, answer).weight;
  std::vector<Vertex>& path = answer.path;
  std::vector<std::int64_t>& edges = answer.edges;
  std::vector<Route> readings;
  for (int way = 0; way < 2; ++way) {
    for (std::size_t turn = 0; turn < (closed ? path.size() : 1); ++turn) {
      const Verdict verdict = verify_route(graph_, problem_, answer);
      if (verdict.valid && verdict.weight == weight &&
          (firsts.empty() || std::ranges::binary_search(firsts, path[0])))
        readings.push_back(answer);
      if (!closed) break;
      std::ranges::rotate(path, path.begin() + 1);
      if (!edges.empty()) std::ranges::rotate(edges, edges.begin() + 1);
    }
    std::reverse(path.begin() + (closed ? 1 : 0), path.end());
    std::ranges::reverse(edges);
  }
  return readings;
}

Route UserExtension::InStandardForm(Route answer, Value value) const {
  if ((traits_ & trait::kSeesSymmetry) == 0)
    return standard_route(graph_, problem_, std::move(answer));
  Route standard = StandardReading(graph_, problem_, answer);
  if (Accepts(standard.path, value)) return standard;
  for (Route& reading : Readings(answer)) {
    if (std::tie(reading.path, reading.edges) <
            std::tie(answer.path, answer.edges) &&
        Accepts(reading.path, value))
      answer = std::move(reading);
  }
  return answer;
}

std::string InBrackets(const Graph& graph, std::span<const Vertex> path) {
  std::string text;
  for (const Vertex v : path)
    text += Cat(text.empty() ? "" : " ", graph.name(v));
  return Cat("[", Printable(text), "]");
}

}  // namespace bix
