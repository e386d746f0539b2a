// What a reader does not use, it reports or refuses.
#include <gmock/gmock.h>

#include "bix/bix.h"
#include "support/cases.h"
#include "support/reading.h"

namespace bix {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

// Of a and b, with `more` after their edge.
std::string GraphMlWith(const std::string& more) {
  return "<graphml><graph><node id='a'/><node id='b'/><edge source='a' "
         "target='b'/>" +
         more + "</graph></graphml>\n";
}

TEST(PassingOver, MoreThanOneGraphIsRefused) {
  const std::string gml =
      "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]\n";
  for (const std::string& text : {GraphMlWith("") + GraphMlWith(""),
                                  GraphMlWith("</graph>\n<graph>"), gml + gml})
    EXPECT_THAT(Read(text), RefusedFor("f:2: ")) << text;
}

TEST(PassingOver, WhatCouldBePartOfTheGraphIsRefused) {
  EXPECT_THAT(Read(GraphMlWith("<Edge source='b' target='a'/>")),
              RefusedFor("f:1: the element 'Edge'"));
  EXPECT_THAT(Read(GraphMlWith("a b")), RefusedFor("loose text"));
  EXPECT_EQ(Read(GraphMlWith("<!-- a b -->")), "graphml: a-b");
  EXPECT_THAT(Read("graph [ node [ id 1 ] Edge [ source 1 ] ]"),
              RefusedFor("the list 'Edge'"));
  EXPECT_THAT(Read(R"({"nodes":[],"links":[],"arcs":[[1,2]]})"),
              RefusedFor("this list is not understood"));
  EXPECT_THAT(Read("p edge 2 1\nn 7 1\ne 1 2"),
              RefusedFor("f:2: this line 'n'"));
  EXPECT_THAT(
      Read("%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n2 1 "
           "2\n1 2 3"),
      RefusedFor("the entry 2 1 is repeated"));
}

TEST(PassingOver, DefaultsHoldForEveryElementOrAreReported) {
  EXPECT_THAT(
      Read("<graphml><key id='km' for='edge'><default>7</default></key><key "
           "id='weight' for='edge'><default>2</default></key><graph><node "
           "id='a'/><node id='b'/><node id='c'/><edge source='a' "
           "target='b'/><edge source='b' target='c'/></graph></graphml>"),
      HasSubstr("a-b:2 b-c:2 ! the numbers in the edges' 'km'"));
}

TEST(PassingOver, UnusedNumbersAreAWarningUntilTheUserChooses) {
  for (
      const char* text :
      {"source,target,weight,km\na,b,2,7", "a b {'weight': 2, 'km': '7 miles'}",
       "graph [ node [ id a km 7 ] node [ id b ] edge [ source a target b "
       "weight 2 ] ]",
       "graph [ node [ id a ] node [ id b ] edge [ source a target b weight 2 "
       "road [ km 7 ] ] ]",
       "<graphml><graph><node id='a'/><node id='b'/><edge source='a' "
       "target='b' weight='2' km='7'/></graph></graphml>",
       R"({"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"b","weight":2,"road":{"name":"x","km":7}}]})"}) {
    EXPECT_THAT(Read(text), testing::ContainsRegex(
                                "a-b:2 ! the numbers in .*km' are not used"))
        << text;
    EXPECT_THAT(Read(text, {.weight = "weight"}), testing::EndsWith(": a-b:2"))
        << text;
  }
  EXPECT_THAT(Read("2 1 110 2\n5 6 7 2\n5 6 7 1", {}, "f.graph"),
              HasSubstr("'size', 'weight', 'weight2' are not used"));
}

TEST(PassingOver, UnusedTextIsANote) {
  const LoadedGraph loaded = read_graph({"f", "a b {'colour': 'red'}"});
  EXPECT_THAT(loaded.warnings, ElementsAre());
  EXPECT_THAT(loaded.notes,
              ElementsAre("the text in the edges' 'colour' is not used"));
}

TEST(Vertices, HaveIgraphsNamesAndStillAnswerToItsIds) {
  const auto graphml = [](const std::string& prefix, const std::string& name) {
    return "<graphml><key id='k' for='node' attr.name='name'/><graph><node "
           "id='" +
           prefix + "0'><data key='k'>x</data></node><node id='" + prefix +
           "1'><data key='k'>" + name + "</data></node><edge source='" +
           prefix + "0' target='" + prefix + "1'/></graph></graphml>";
  };
  EXPECT_EQ(Read(graphml("n", "y")), "graphml: x-y");
  EXPECT_EQ(Read(graphml("n", "x")), "graphml: n0-n1");
  EXPECT_EQ(Read(graphml("own", "y")), "graphml: own0-own1");
  EXPECT_EQ(read_graph({"f", graphml("n", "y")}).graph.find("n1"), 1);
  const std::string gml =
      R"(graph [ node [ id 0 name "x" ] node [ id 1 name "y" ] edge [ source 0 target 1 ] ])";
  EXPECT_EQ(Read(gml), "gml: x-y");
  EXPECT_EQ(read_graph({"f", gml}).graph.find("1"), 1);
}

TEST(Vertices, AnswerToTheirLabels) {
  for (
      const char* text :
      {"graph { 0 [label=x]; 1 [label=y]; 2 [label=z]; 3 [label=z] }",
       R"({"nodes":[{"id":0},{"id":1,"name":"y"},{"id":2,"label":"z"},{"id":3,"label":"z"}],"links":[]})",
       "<graphml><key id='d' for='node' yfiles.type='nodegraphics'/><graph>"
       "<node id='0'/><node id='1'><data key='d'><S><L>y</L></S></data></node>"
       "<node id='2' label='z'/><node id='3' label='z'/></graph></graphml>"}) {
    const Graph graph = read_graph({"f", text}).graph;
    EXPECT_EQ(graph.name(graph.at("y")), "1") << text;
    EXPECT_THAT(ErrorOf([&] { graph.at("z"); }), HasSubstr("several vertices"));
  }
}

TEST(Vertices, KeepTheirPositions) {
  for (
      const char* text :
      {R"(graph [ node [ id 1 graphics [ x 0 y 0 w 9 ] ] node [ id 2 graphics [ x -1.5 y 2 ] ] ])",
       R"({"nodes":[{"id":1,"pos":[0,0]},{"id":2,"pos":[-1.5,2]}],"links":[]})",
       R"({"nodes":[{"id":1,"lat":0,"lon":0},{"id":2,"lat":2,"lon":-1.5}],"links":[]})",
       "p edge 2 0\nv 0 0\nv -1.5 2", "p edge 2 0\nv 1 0 0\nv 2 -1.5 2"}) {
    const Graph graph = read_graph({"f", text}).graph;
    EXPECT_THAT(
        std::vector(graph.positions().begin(), graph.positions().end()),
        ElementsAre(testing::FieldsAre(0, 0), testing::FieldsAre(-1.5, 2)))
        << text;
  }
  for (const char* second : {"", "x 1", "x 0 y 0", "x 1 y 1e999"})
    EXPECT_TRUE(
        read_graph(
            {"f", std::string("graph [ node [ id 1 x 0 y 0 ] node [ id 2 ") +
                      second + " ] ]"})
            .graph.positions()
            .empty())
        << second;
}

}  // namespace
}  // namespace bix
