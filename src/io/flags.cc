#include "io/flags.h"

#include <tuple>

#include "base/require.h"
#include "io/document.h"

namespace bix {

void CheckFlags(const std::string& name, std::string_view format,
                std::string_view choices, const ReadOptions& options) {
  Require(options.source_column.empty() == options.target_column.empty(),
          "name the columns of both ends, or of neither");
  Require(!options.directed || !options.undirected,
          "--directed and --undirected exclude each other");
  const bool own = !options.side_files;
  for (const auto& [choice, flag, given] :
       {std::tuple("columns", "--columns", !options.source_column.empty()),
        {"header", "--header", own && options.header == true},
        {"decimal-comma", "--decimal-comma",
         own && options.decimal_comma == true},
        {"comments", "--no-comments", own && options.comments == false}}) {
    if (given && !IsOneOf(choice, choices))
      throw InputError(
          Cat(name, ": ", flag, " does not apply to the format ", format));
  }
}

void CheckNoAttributes(const std::string& name, const ReadOptions& options) {
  for (const std::string& asked : {options.weight, options.cost}) {
    if (!asked.empty())
      throw InputError(Cat(name, ": no edge has the attribute ", Quote(asked)));
  }
  if (!options.vertex_weight.empty())
    throw InputError(Cat(name, ": no vertex has the attribute ",
                         Quote(options.vertex_weight),
                         "; --vertex-weights reads them from a file"));
}

}  // namespace bix
