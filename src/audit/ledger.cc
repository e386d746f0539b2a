#include "audit/ledger.h"

#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <memory>
#include <nlohmann/json.hpp>
#include <system_error>

#include "bix/error.h"

namespace bix::auditor {
namespace {

using Json = nlohmann::json;

// Far more than any ledger needs, and little enough to hold in memory.
constexpr std::size_t kLongestLine = 1 << 24;
constexpr std::int64_t kLargestNumber = 0x7fffffff;

// Returns false at the end of the file. The line keeps its newline.
bool ReadLine(gzFile file, std::string& line) {
  line.clear();
  // From 1.3.2, zlib forgets at the next read that the data ended too soon.
  int earlier = Z_OK;
  gzerror(file, &earlier);
  for (int byte; !line.ends_with('\n') && (byte = gzgetc(file)) >= 0;) {
    line += static_cast<char>(byte);
    if (line.size() > kLongestLine) throw InputError("the line is too long");
  }
  if (line.ends_with("\r\n")) line.erase(line.size() - 2, 1);
  if (line.ends_with('\n')) return true;
  int error = Z_OK;
  gzerror(file, &error);
  if (error == Z_ERRNO)
    throw InputError("cannot read: " + std::generic_category().message(errno));
  if (error != Z_OK && error != Z_BUF_ERROR)
    throw InputError("the gzip data is damaged");
  if (error != Z_OK || earlier != Z_OK || !line.empty())
    throw InputError("the file is cut short");
  return false;
}

Word Number(const Json& line, const std::string& key, Word least = 0,
            Word most = ~Word{0}) {
  if (!line.contains(key) || !line[key].is_number_unsigned() ||
      line[key].get<Word>() < least || line[key].get<Word>() > most)
    throw InputError('"' + key + "\" must be a whole number from " +
                     std::to_string(least) + " to " + std::to_string(most));
  return line[key];
}

std::string Text(const Json& line, const std::string& key) {
  if (!line.contains(key) || !line[key].is_string())
    throw InputError('"' + key + "\" must be a string");
  return line[key];
}

Word Hexadecimal(const Json& line, const std::string& key) {
  const std::string text = Text(line, key);
  if (text.size() != 16 ||
      text.find_first_not_of("0123456789abcdefABCDEF") != std::string::npos)
    throw InputError('"' + key + "\" must be 16 hexadecimal digits");
  return std::stoull(text, nullptr, 16);
}

ParsedLedger ParseCensusClaim(const Json& line, bool coil) {
  ParsedLedger ledger;
  ledger.coil = coil;
  ledger.version = 3;
  const int d = ledger.dimension = Number(line, "dimension", 3, 20);
  if (!line.contains("distance") || !line["distance"].is_null())
    throw InputError("a certificate's \"distance\" must be null");
  ledger.upper_bound = Number(line, "upper_bound", 0, 1 << d);
  ledger.spread = Number(line, "spread", 2, kLargestNumber);
  ledger.subcube = Number(line, "subcube", 2, std::min(6, d - 1));
  ledger.scale = Number(line, "scale", 1, kLargestNumber);
  return ledger;
}

ParsedLedger ParseClaim(const Json& line) {
  if (!line.contains("format") || line["format"] != "bix-ledger")
    throw InputError("this is not a bix ledger");
  const Word named = Number(line, "version");
  if (named < 1 || named > 4)
    throw InputError("unknown version " + std::to_string(named));
  const int version = named;
  const std::string kind = Text(line, "kind");
  if (kind != "coil" && kind != "snake")
    throw InputError("\"kind\" must be snake or coil");
  if (version == 3) return ParseCensusClaim(line, kind == "coil");
  const int d = Number(line, "dimension", 4, 8);
  const int upper_bound = Number(line, "upper_bound", 0, 1 << d);
  ParsedLedger ledger = {{kind == "coil", d, {}, version}, upper_bound, {}};
  if (version == 4 && !ledger.coil) throw InputError("version 4 is for coils");
  if (!line.contains("distance") || !line["distance"].is_null()) {
    if (ledger.coil) throw InputError("a coil's \"distance\" must be null");
    ledger.distance = Number(line, "distance", 2, d);
  }
  if (!line.contains("part")) return ledger;
  const int count = Number(line, "parts", 1, kMaxShares);
  const int index = Number(line, "part", 1, count);
  ledger.part = {{index, count},
                 line.contains("complete") && line["complete"] == true,
                 Text(line, "proof")};
  return ledger;
}

FamilyLine ParseFamily(const Json& line, bool of_share) {
  if (Text(line, "digits").find_first_not_of("0123") != std::string::npos)
    throw InputError("\"digits\" may hold only 0 to 3");
  FamilyLine family = {Number(line, "length", 1, 256), Number(line, "parent"),
                       Number(line, "classes"),        Number(line, "halves"),
                       Hexadecimal(line, "hash"),      Text(line, "digits")};
  if (!of_share) return family;
  const auto is_class = [&](const Json& x) {
    return x.is_number_unsigned() && x.get<Word>() < family.classes;
  };
  const auto list = line.find("places");
  if (list == line.end() || !list->is_array() ||
      list->size() != family.digits.size() ||
      !std::all_of(list->begin(), list->end(), is_class))
    throw InputError("\"places\" must list a class for each digit");
  list->get_to(family.places.emplace());
  return family;
}

FacetLine ParseFacet(const Json& line, int k) {
  FacetLine parsed = {};
  parsed.facet = Number(line, "facet", 0, Low(WholeCube(k - 1)));
  const auto in_range = [](const Json& x) {
    if (x.is_number_unsigned()) return x.get<Word>() <= Word{kLargestNumber};
    return x.is_number_integer() && x.get<std::int64_t>() >= -kLargestNumber;
  };
  const auto list = line.find("multipliers");
  if (list == line.end() || !list->is_array() ||
      !std::all_of(list->begin(), list->end(), in_range))
    throw InputError(
        "\"multipliers\" must be a list of whole numbers from -2147483647 to "
        "2147483647");
  list->get_to(parsed.multipliers);
  return parsed;
}

// Keeps `number` at the line in hand, for the message of any error.
ParsedLedger ParseLines(gzFile file, std::int64_t& number) {
  ParsedLedger ledger;
  Word checksum = 0xcbf29ce484222325;
  for (std::string text; ReadLine(file, text); ++number) {
    const Json line = Json::parse(text, nullptr, /*allow_exceptions=*/false);
    if (!line.is_object()) throw InputError("the line is not a JSON object");
    if (number == 1) {
      ledger = ParseClaim(line);
    } else if (!line.contains("checksum")) {
      if (ledger.IsCensus())
        ledger.facets.push_back(ParseFacet(line, ledger.subcube));
      else
        ledger.families.push_back(ParseFamily(line, ledger.part.has_value()));
    } else {
      if (Hexadecimal(line, "checksum") != checksum)
        throw InputError("the checksum does not match: the file is damaged");
      ++number;
      while (ReadLine(file, text))
        if (text != "\n") throw InputError("a line follows the checksum");
      ledger.checksum = checksum;
      return ledger;
    }
    for (const unsigned char byte : text)
      checksum = (checksum ^ byte) * 0x100000001b3;
  }
  throw InputError("the file is cut short: it has no checksum");
}

}  // namespace

ParsedLedger ReadLedger(const std::filesystem::path& path) {
  const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(
      gzopen(path.c_str(), "rb"), gzclose);
  if (!file)
    throw InputError("cannot read " + path.string() + ": " +
                     std::generic_category().message(errno));
  std::int64_t number = 1;
  try {
    return ParseLines(file.get(), number);
  } catch (const InputError& error) {
    throw InputError(path.string() + ":" + std::to_string(number) + ": " +
                     error.what());
  }
}

Word Mix(Word x) {
  x += 0x9e3779b97f4a7c15;
  x = (x ^ x >> 30) * 0xbf58476d1ce4e5b9;
  x = (x ^ x >> 27) * 0x94d049bb133111eb;
  return x ^ x >> 31;
}

}  // namespace bix::auditor
