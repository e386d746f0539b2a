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
    xml_.builder().WeightIsOptional();
    const XmlNode graph = xml_.graph();
    xml_.Expect(graph, "attributes nodes edges");
    ForEach("node", [&](XmlNode node, const NamedValues& values) {
      xml_.AddNode(node, values);
    });
    const std::string_view usual = Attribute(graph, "defaultedgetype");
    ForEach("edge", [&](XmlNode edge, const NamedValues& values) {
      const std::string type = Lower(Attribute(edge, "type", usual));
      xml_.AddEdge(edge, values,
                   type == "directed" ? GraphBuilder::kArc
                   : type == "mutual" ? GraphBuilder::kBothWays
                                      : GraphBuilder::kEdge);
    });
    GraphBuilder& builder = xml_.builder();
    if (builder.NamesCount("") || builder.NamesCount("n"))
      builder.Relabel({Attributes::kLabel});
    return builder.Finish();
  }

 private:
  template <class Visit>
  void ForEach(std::string_view tag, Visit visit) {
    XmlKeys keys(xml_.builder().attributes());
    for (const XmlNode declared : Children(xml_.graph(), "attributes")) {
      if (Attribute(declared, "class") != tag) continue;
      for (const XmlNode key : Children(declared, "attribute"))
        keys.Declare(key, Attribute(key, "title"));
    }
    const std::string tags = Cat(tag, "s");
    for (const XmlNode list : Children(xml_.graph(), tags)) {
      xml_.Expect(list, tag);
      const std::vector<XmlNode> elements = Children(list, tag);
      if (const auto count = ParseInteger(Attribute(list, "count")))
        xml_.builder().CheckCount(*count, std::ssize(elements), tags,
                                  LineOf(list));
      for (const XmlNode element : elements)
        visit(element, ValuesOf(element, keys));
    }
  }

  NamedValues ValuesOf(XmlNode element, XmlKeys& keys) const {
    RefuseTimes(element);
    xml_.Expect(element,
                "attvalues position color size shape thickness parents");
    NamedValues values = keys.ValuesOf(element, "source target id type pid");
    for (const XmlNode position : Children(element, "position")) {
      for (const char* axis : {"x", "y"})
        values.emplace_back(axis, Attribute(position, axis));
    }
    for (const XmlNode list : Children(element, "attvalues")) {
      for (const XmlNode value : Children(list, "attvalue")) {
        RefuseTimes(value);
        values.emplace_back(
            keys.NameOf(Attribute(value, "for", Attribute(value, "id"))),
            Attribute(value, "value"));
      }
    }
    return values;
  }

  void RefuseTimes(XmlNode element) const {
    for (const char* time :
         {"start", "end", "startopen", "endopen", "timestamp"}) {
      if (!Attribute(element, time).empty() ||
          !Children(element, "spells").empty())
        document_.Fail(LineOf(element), kChangesWithTime);
    }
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
