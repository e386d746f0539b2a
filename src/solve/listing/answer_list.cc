#include "solve/listing/answer_list.h"

#include <nlohmann/json.hpp>

#include <stdexcept>

#include "bix/verify.h"
#include "io/answer_line.h"
#include "portfolio/state.h"

namespace bix {

void AnswerList::Take(Route answer) {
  if (context_.instance.ValueOf(answer) >= optimum_)
    Write(presolve_.Lift(std::move(answer)));
}

bool AnswerList::ListsTwoCycles() const {
  return presolve_.two_cycles().value ==
         context_.instance.scale().Lifted(optimum_);
}

void AnswerList::Write(Verdict verdict) {
  const Instance& instance = context_.instance;
  const Graph& graph = presolve_.graph();
  const Problem& problem = presolve_.problem();
  const UserExtension* const extension = presolve_.extension();
  if (verdict.valid)
    verdict = verify_route(
        graph, problem,
        extension != nullptr
            ? extension->InStandardForm(std::move(verdict.route),
                                        verdict.weight)
            : standard_route(graph, problem, std::move(verdict.route)));
  if (!verdict.valid || verdict.weight != instance.scale().Lifted(optimum_))
    throw std::logic_error(
        "bix listed an answer that fails verification: " +
        (verdict.valid ? "it beats the optimum" : verdict.fault));
  if (extension != nullptr)
    extension->RequireAccepts(verdict.route.path, verdict.weight);
  const std::string line = AnswerLine(graph, verdict.route);
  const std::lock_guard lock(mutex_);
  if (file_) {
    file_->lines().Add(line);
  } else {
    news_ += line;
  }
}

// Every other method looks only for answers that have an edge, and are no cycle
// of two.
void AnswerList::Begin() {
  file_.emplace(context_.options, LineFile::Extent());
  const Instance& instance = context_.instance;
  for (Vertex v = 0; v < instance.graph().vertex_count(); ++v) {
    if (instance.StandsAlone(v)) Take({{v}});
  }
  if (!ListsTwoCycles()) return;
  for (const Route& route : presolve_.two_cycles().routes)
    Write(verify_route(presolve_.graph(), presolve_.problem(), route));
}

MethodStatus AnswerList::Synchronize() {
  if (file_) file_->lines().Flush();
  return {};
}

State AnswerList::Save() const {
  if (!file_) return {};
  file_->lines().Sync();
  const auto [lines, bytes, checksum] = file_->lines().extent();
  return {{"lines", lines},
          {"bytes", bytes},
          {"checksum", checksum},
          {"two_cycles", ListsTwoCycles()}};
}

void AnswerList::Load(const State& part) {
  if (!part.is_string()) {
    if (part.value("two_cycles", false) != ListsTwoCycles())
      throw InputError(ListsTwoCycles() ? "has a list without cycles of two "
                                          "arcs; go on with --no-two-cycles"
                                        : "has a list with cycles of two arcs; "
                                          "go on without --no-two-cycles");
    file_.emplace(context_.options,
                  LineFile::Extent{part.at("lines"), part.at("bytes"),
                                   part.at("checksum")});
    return;
  }
  if (!file_) return;
  for (std::string_view news = part.get_ref<const std::string&>();
       !news.empty();) {
    const std::string_view line = news.substr(0, news.find('\n') + 1);
    file_->lines().Add(line);
    news.remove_prefix(line.size());
  }
  file_->lines().Flush();
}

State AnswerList::TakeNews() {
  return news_.empty() ? State() : State(std::exchange(news_, {}));
}

}  // namespace bix
