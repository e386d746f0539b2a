#ifndef BIX_IO_FORMATS_FORMAT_H_
#define BIX_IO_FORMATS_FORMAT_H_

#include <array>
#include <string_view>

#include "bix/read.h"
#include "io/document.h"

namespace bix {

// How sure a format is, by content alone, that a file is its own.
enum class Certainty {
  kNo,
  // It would be refused as InDoubt.
  kDoubtful,
  // It reads without fault, as much else would.
  kPossible,
  // It passes checks that chance would seldom pass.
  kLikely,
  // It has the format's signature.
  kSure,
};

inline Certainty SureIf(bool signature) {
  return signature ? Certainty::kSure : Certainty::kNo;
}

// A graph format. Each is defined in a file of its own, and listed in
// io/detect.cc, which alone decides between them.
struct Format {
  std::string_view name;
  // Separated by spaces.
  std::string_view extensions;
  // To throw InputError is to say kNo.
  Certainty (*judge)(const Document&);
  LoadedGraph (*read)(const Document&, const ReadOptions&);
  // Which it has of "columns", "header", "decimal-comma" and "comments". The
  // last is for rows that begin with a name, which could pass for a comment.
  std::string_view choices = {};
};

inline Certainty Judge(const Format& format, const Document& document) {
  try {
    return format.judge(document);
  } catch (const InDoubt&) {
    return Certainty::kDoubtful;
  } catch (const InputError&) {
    return Certainty::kNo;
  }
}

extern const Format kAdjacencyList;
extern const Format kAdjacencyMatrix;
extern const Format kArrows;
extern const Format kDigraph6;
extern const Format kDimacs;
extern const Format kDot;
extern const Format kEdgeList;
extern const Format kGexf;
extern const Format kGml;
extern const Format kGraph6;
extern const Format kGraphMl;
extern const Format kGridMap;
extern const Format kHcp;
extern const Format kMatrixMarket;
extern const Format kMetis;
extern const Format kNodeLink;
extern const Format kPajek;
extern const Format kShowg;
extern const Format kSparse6;
extern const Format kTsp;
extern const Format kTuples;

// These are only refused by name.
extern const std::array<Format, 7> kRefused;

// What showg prints is an adjacency list or a matrix too.
bool HasShowgsTitle(const Document& document);
bool IsShowgsList(const Document& document);

// For a line of graph6, sparse6 or digraph6.
std::string_view WithoutNautyHeader(std::string_view line);
bool IsNautyGraph(std::string_view line);

}  // namespace bix

#endif  // BIX_IO_FORMATS_FORMAT_H_
