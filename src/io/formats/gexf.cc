// GEXF (gexf.net), as Gephi and networkx write it. An edge with no weight
// has 1. Vertices are named by their ids, or by their labels if the ids only
// count them.
#include "io/formats/format.h"
#include "io/xml.h"

namespace bix {
namespace {

class GexfReader {
 public:
  GexfReader(const Document& document, const ReadOptions& options)
      : document_(document), xml_(document, options, "gexf") {}

  LoadedGraph Read() {
    const pugi::xml_node graph = xml_.graph();
    xml_.Expect(graph, "attributes nodes edges");
    ForEach("node", [&](const pugi::xml_node& node, const NamedValues& values) {
      xml_.AddNode(node, values);
    });
    const char* const usual = graph.attribute("defaultedgetype").value();
    ForEach("edge", [&](const pugi::xml_node& edge, const NamedValues& values) {
      xml_.AddEdge(
          edge, values,
          Lower(edge.attribute("type").as_string(usual)) == "directed");
    });
    GraphBuilder& builder = xml_.builder();
    builder.WeightIsOptional();
    if (builder.NamesCount("") || builder.NamesCount("n"))
      builder.Relabel({Attributes::kLabel});
    return builder.Finish();
  }

 private:
  template <class Visit>
  void ForEach(std::string_view tag, Visit visit) {
    XmlKeys keys;
    for (const pugi::xml_node& declared :
         Children(xml_.graph(), "attributes")) {
      if (declared.attribute("class").value() != tag) continue;
      for (const pugi::xml_node& key : Children(declared, "attribute"))
        keys.Declare(key, key.attribute("title").value());
    }
    for (const pugi::xml_node& list : Children(xml_.graph(), Cat(tag, "s"))) {
      const std::vector<pugi::xml_node> elements = Children(list, tag);
      if (list.attribute("count").as_ullong(elements.size()) != elements.size())
        xml_.builder().remarks().Warn(
            document_.At(xml_.LineOf(list)), ": this counts ",
            list.attribute("count").as_llong(), " ", tag,
            "s, but the file has ", elements.size());
      for (const pugi::xml_node& element : elements)
        visit(element, ValuesOf(element, keys));
      xml_.Expect(list, tag);
    }
  }

  NamedValues ValuesOf(const pugi::xml_node& element, const XmlKeys& keys) {
    xml_.Expect(element,
                "attvalues position color size shape thickness spells parents");
    NamedValues values =
        keys.ValuesOf(element, "source target id type pid start end timestamp");
    bool timed = !element.attribute("start").empty() ||
                 !element.attribute("end").empty() ||
                 !element.attribute("timestamp").empty();
    for (const pugi::xml_node& part : element.children()) {
      timed |= Tag(part) == "spells";
      if (Tag(part) == "position") {
        for (const char* axis : {"x", "y"})
          values.emplace_back(axis, part.attribute(axis).value());
      }
      for (const pugi::xml_node& value : Children(part, "attvalue")) {
        timed |= !value.attribute("start").empty() ||
                 !value.attribute("timestamp").empty();
        values.emplace_back(keys.NameOf(value.attribute("for").as_string(
                                value.attribute("id").value())),
                            value.attribute("value").value());
      }
    }
    if (timed)
      xml_.builder().PassOver(
          xml_.LineOf(element),
          "the times at which things exist, so the graph has them all at once");
    return values;
  }

  const Document& document_;
  XmlGraph xml_;
};

Certainty JudgeGexf(const Document& document) {
  constexpr std::size_t kBytesToLookAt = 2000;
  const std::string_view start =
      Trim(document.text()).substr(0, kBytesToLookAt);
  return SureIf(start.starts_with('<') &&
                start.find("<gexf") != std::string_view::npos);
}

LoadedGraph ReadGexf(const Document& document, const ReadOptions& options) {
  return GexfReader(document, options).Read();
}

}  // namespace

const Format kGexf = {"gexf", "gexf", JudgeGexf, ReadGexf};

}  // namespace bix
