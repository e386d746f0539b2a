#include <algorithm>

#include "bix/read.h"
#include "io/attributes.h"
#include "io/detect.h"
#include "io/doubts.h"
#include "io/flags.h"

namespace bix {
namespace {

// It says what a flag would assume, since only the user knows if that is so.
std::string Advice(const Format& format, const Document& document) {
  constexpr std::size_t kMostBytesToJudge = 16 << 20;
  if (document.text().size() > kMostBytesToJudge) return "";
  if (&format == &kEdgeList)
    return document.text().find_first_not_of("01 \t\n,;[]") == std::string::npos
               ? "; if this is a grid whose open cells are 1, use --format map"
               : "";
  return IsOneOf(document.extension(), format.extensions) &&
                 Judge(format, document) == Certainty::kNo &&
                 Judge(kEdgeList, document) != Certainty::kNo
             ? Cat("; its name says ", format.name,
                   ", but if each row is an edge, use --format edges")
             : "";
}

}  // namespace

LoadedGraph read_graph(const Source& source, const ReadOptions& options) {
  const Document document(source, options.encoding);
  if (Trim(document.text()).empty()) document.Fail(0, "the file is empty");
  const Format& format = options.format.empty() ? Detect(document, options)
                                                : FormatNamed(options.format);
  if (document.left_to_xml_parser() && &format != &kGraphMl &&
      &format != &kGexf)
    document.Fail(1, "this is XML, and not ", format.name);
  if (std::ranges::count(kRefused, format.name, &Format::name) == 0)
    CheckFlags(document.name(), format.name, format.choices, options);
  LoadedGraph loaded;
  try {
    loaded = format.read(document, options);
  } catch (const OnlyNumbersAre& only) {
    ReadOptions named = options;
    named.cost = only.name;
    return read_graph(source, named);
  } catch (const InDoubt&) {
    throw;
  } catch (const InputError& error) {
    throw InputError(error.what() +
                     (options.format.empty() ? Advice(format, document) : ""));
  }
  loaded.format = format.name;
  Remarks remarks;
  if (IsOneOf("comments", format.choices))
    DoubtRows(document, options, loaded, remarks);
  if (IsOneOf("comments", format.choices) || &format == &kTuples)
    DoubtNames(loaded.graph, options, remarks);
  remarks.Settle(document, loaded.notes, loaded.warnings);
  return loaded;
}

Problem problem_for(const LoadedGraph& loaded, Problem problem) {
  if (!problem.budget) problem.budget = loaded.budget;
  if (!loaded.depot || problem.from == loaded.depot) return problem;
  if (problem.from || !problem.from_any.empty()) {
    problem.via.push_back(*loaded.depot);
  } else {
    problem.from = loaded.depot;
  }
  return problem;
}

}  // namespace bix
