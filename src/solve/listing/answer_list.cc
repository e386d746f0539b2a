#include "solve/listing/answer_list.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <utility>

#include "base/text.h"
#include "bix/verify.h"
#include "io/answer_line.h"
#include "portfolio/state.h"
#include "presolve/unpinning.h"

namespace bix {

AnswerList::AnswerList(const Context& context, const Presolve& presolve,
                       Value least)
    : Method("list", Role::kOutsider),
      context_(context),
      presolve_(presolve),
      least_(least) {
  const Graph& graph = presolve.graph();
  for (const Route& route :
       TwoCycles::Of(graph, presolve.problem(), presolve.extension(),
                     /*only_best=*/context.options.list.empty())
           .routes) {
    Verdict verdict = verify_route(graph, presolve.problem(), route);
    KeepIfBest(verdict);
    if (IsLongEnough(verdict.weight)) two_cycles_.push_back(std::move(verdict));
  }
}

bool AnswerList::IsLongEnough(Weight weight) const {
  return std::max<Value>(context_.instance.scale().Lowered(weight), 0) >=
         least_;
}

void AnswerList::Take(Route answer) {
  const Instance& instance = context_.instance;
  if (instance.ValueOf(answer) < least_) return;
  TurnToStart(instance.problem(), answer);
  Verdict verdict = presolve_.Lift(answer);
  // Local search in a cube leaves it to others to put an answer in its place.
  if (!verdict.valid && instance.on_whole_cube()) {
    answer = Unpinning(instance).Lift(std::move(answer));
    if (answer.path.empty() || instance.ValueOf(answer) < least_) return;
    verdict = presolve_.Lift(std::move(answer));
  }
  Write(std::move(verdict));
}

void AnswerList::Remember(Route answer) {
  if (!answer.path.empty()) KeepIfBest(presolve_.Lift(std::move(answer)));
}

Verdict AnswerList::InStandardForm(Verdict verdict) const {
  const Graph& graph = presolve_.graph();
  const Problem& problem = presolve_.problem();
  const UserExtension* const extension = presolve_.extension();
  if (!verdict.valid) return verdict;
  return verify_route(
      graph, problem,
      extension != nullptr
          ? extension->InStandardForm(std::move(verdict.route), verdict.weight)
          : standard_route(graph, problem, std::move(verdict.route)));
}

void AnswerList::Write(Verdict verdict) {
  verdict = InStandardForm(std::move(verdict));
  const bool beats_optimum =
      !context_.options.all.empty() &&
      verdict.weight != context_.instance.scale().Lifted(least_);
  if (!verdict.valid || beats_optimum)
    throw std::logic_error(
        "bix listed an answer that fails verification: " +
        (verdict.valid ? "it beats the optimum" : verdict.fault));
  if (const UserExtension* const extension = presolve_.extension())
    extension->RequireAccepts(verdict.route.path, verdict.weight);
  const std::string line = AnswerLine(presolve_.graph(), verdict.route);
  const std::lock_guard lock(mutex_);
  KeepIfBest(verdict);
  if (file_) {
    file_->lines().Add(line);
  } else {
    news_ += line;
  }
}

void AnswerList::KeepIfBest(const Verdict& verdict) {
  if (!verdict.valid || (best_.valid && verdict.weight <= best_.weight)) return;
  best_ = verdict;
  best_is_news_ = true;
}

// Lines that are kept from an earlier run must be this list's own, or else a
// new line could repeat one in another form.
void AnswerList::Open(const LineFile::Extent& kept) {
  const Graph& graph = presolve_.graph();
  const std::string name = context_.options.list.string();
  std::int64_t number = 0;
  const auto check = [&](const std::string& line) {
    const Verdict verdict = InStandardForm(
        verify_route(graph, presolve_.problem(), RouteOfLine(graph, line)));
    const UserExtension* const extension = presolve_.extension();
    ++number;
    const bool is_answer =
        verdict.valid &&
        (extension == nullptr ||
         extension->Accepts(verdict.route.path, verdict.weight));
    if (!is_answer || AnswerLine(graph, verdict.route) != line)
      throw InputError(Cat("--list would add to ", name, ", but its line ",
                           number, " is not of a list ",
                           is_answer ? "as bix writes one, in its order, "
                                       "spaces or line ending"
                                     : "for this question",
                           "; name another file"));
    KeepIfBest(verdict);
    short_lines_ += IsLongEnough(verdict.weight) ? 0 : 1;
  };
  file_.emplace(context_.options, kept, check);
  // A method may find answers as it begins, before the file is open.
  AddLines(std::exchange(news_, {}));
  if (best_.valid && IsLongEnough(best_.weight)) Write(best_);
}

// Every other method looks only for answers that have an edge, and are no cycle
// of two.
void AnswerList::Begin() {
  Open({});
  const Instance& instance = context_.instance;
  for (Vertex v = 0; v < instance.graph().vertex_count(); ++v) {
    if (instance.StandsAlone(v)) Take({{v}});
  }
  for (const Verdict& verdict : two_cycles_) Write(verdict);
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
          {"two_cycles", !two_cycles_.empty()}};
}

void AnswerList::Load(const State& part) {
  if (part.contains("news")) return Hear(part);
  if (part.value("two_cycles", false) == two_cycles_.empty())
    throw InputError(two_cycles_.empty()
                         ? "has a list with cycles of two arcs; go on without "
                           "--no-two-cycles"
                         : "has a list without cycles of two arcs; go on with "
                           "--no-two-cycles");
  Open({part.at("lines"), part.at("bytes"), part.at("checksum")});
}

void AnswerList::Hear(const State& news) {
  if (news.contains("path"))
    KeepIfBest(verify_route(presolve_.graph(), presolve_.problem(),
                            {news["path"], news.at("edges")}));
  if (file_) AddLines(news["news"].get_ref<const std::string&>());
}

void AnswerList::AddLines(std::string_view lines) {
  while (!lines.empty()) {
    const std::string_view line = lines.substr(0, lines.find('\n') + 1);
    file_->lines().Add(line);
    lines.remove_prefix(line.size());
  }
  file_->lines().Flush();
}

State AnswerList::TakeNews() {
  if (news_.empty() && !best_is_news_) return {};
  State news = {{"news", std::exchange(news_, {})}};
  if (std::exchange(best_is_news_, false)) {
    news["path"] = best_.route.path;
    news["edges"] = best_.route.edges;
  }
  return news;
}

}  // namespace bix
