#include "tuned_numbers.h"

#include "base/text.h"
#include "bix/error.h"

namespace bix {

std::string Tune(std::string_view setting) {
  const std::string name(setting.substr(0, setting.find('=')));
  const auto numbers = TunedNumbers();
  const auto number = numbers.find(name);
  if (number == numbers.end() || name == setting)
    throw InputError(Cat(Quote(setting), " does not set a tuned number"));
  std::string undoing = Cat(name, "=", number->second.get().dump());
  try {
    number->second.set(nlohmann::json::parse(setting.substr(name.size() + 1)));
  } catch (const nlohmann::json::exception&) {
    throw InputError(Cat("give a value as in ", undoing));
  }
  return undoing;
}

}  // namespace bix
