#include "solve/listing/answer_list.h"

#include <nlohmann/json.hpp>

#include <stdexcept>

#include "bix/verify.h"
#include "io/answer_line.h"
#include "portfolio/state.h"

namespace bix {

void AnswerList::Take(std::vector<Vertex> path) {
  const Instance& instance = context_.instance;
  if (instance.ValueOf(path) < optimum_) return;
  path = standard_form(instance.graph(), instance.problem(), std::move(path));
  const Verdict verdict = verify(instance.graph(), instance.problem(), path);
  if (!verdict.valid || verdict.weight != optimum_)
    throw std::logic_error(
        "bix listed an answer that fails verification: " +
        (verdict.valid ? "it beats the optimum" : verdict.fault));
  const std::string line = AnswerLine(instance.graph(), path);
  const std::lock_guard lock(mutex_);
  if (file_) {
    file_->Add(line);
  } else {
    news_ += line;
  }
}

// Every other method looks only for answers that have an edge.
void AnswerList::Begin() {
  file_.emplace(context_.options.all, LineFile::Extent());
  const Instance& instance = context_.instance;
  const auto [from, to] = instance.ends();
  for (Vertex v = 0; optimum_ == 0 && !instance.cyclic() &&
                     v < instance.graph().vertex_count();
       ++v) {
    if (from.value_or(v) == v && to.value_or(v) == v &&
        !instance.graph().blocked(v))
      Take({v});
  }
}

MethodStatus AnswerList::Synchronize() {
  if (file_) file_->Flush();
  return {};
}

State AnswerList::Save() const {
  if (!file_) return {};
  file_->Sync();
  const auto [lines, bytes, checksum] = file_->extent();
  return {{"lines", lines}, {"bytes", bytes}, {"checksum", checksum}};
}

void AnswerList::Load(const State& part) {
  if (!part.is_string()) {
    file_.emplace(context_.options.all,
                  LineFile::Extent{part.at("lines"), part.at("bytes"),
                                   part.at("checksum")});
    return;
  }
  if (!file_) return;
  for (std::string_view news = part.get_ref<const std::string&>();
       !news.empty();) {
    const std::string_view line = news.substr(0, news.find('\n') + 1);
    file_->Add(line);
    news.remove_prefix(line.size());
  }
  file_->Flush();
}

State AnswerList::TakeNews() {
  return news_.empty() ? State() : State(std::exchange(news_, {}));
}

}  // namespace bix
