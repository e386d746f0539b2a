#include "improve/local_search.h"

#include "improve/improve.h"
#include "improve/lanes.h"
#include "improve/short_answer.h"

namespace bix {
namespace {

class LocalSearch final : public Method {
 public:
  explicit LocalSearch(const Context& context)
      : context_(context), lanes_(context.threads) {}

  std::string_view name() const override { return "local_search"; }
  bool proves() const override { return false; }

  void Begin() override { OfferShortAnswer(context_); }

  Work Run(const Turn& turn) override {
    return lanes_.Run(turn, [&](int lane) {
      return Improve(context_.instance, context_.RandomFor(name(), lane),
                     context_.incumbent);
    });
  }

  Outlook TakeStock() override { return {.width = lanes_.width()}; }

 private:
  const Context& context_;
  Lanes lanes_;
};

}  // namespace

std::unique_ptr<Method> MakeLocalSearch(const Context& context) {
  const Instance& instance = context.instance;
  const bool applies = context.improves() &&
                       instance.graph().vertex_count() > 0 &&
                       !instance.grows_crystals() && !instance.is_code();
  return applies ? std::make_unique<LocalSearch>(context) : nullptr;
}

}  // namespace bix
