#ifndef BIX_CLI_RUN_PROGRAM_H_
#define BIX_CLI_RUN_PROGRAM_H_

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "absl/strings/str_split.h"
#include "support/files.h"

namespace bix {

inline std::vector<std::string> Command(const std::string& program,
                                        const std::string& arguments) {
  std::vector<std::string> words =
      absl::StrSplit(arguments, ' ', absl::SkipEmpty());
  words.insert(words.begin(), program);
  return words;
}

inline Outcome Bix(const std::string& arguments,
                   const std::string& input = "") {
  return Process(Command(BIX_PROGRAM, arguments), input).Wait();
}

inline nlohmann::json JsonOf(const Outcome& outcome, int exit_code = 0) {
  EXPECT_EQ(outcome.exit_code, exit_code) << outcome.err;
  return nlohmann::json::parse(outcome.out);
}

}  // namespace bix

#endif  // BIX_CLI_RUN_PROGRAM_H_
