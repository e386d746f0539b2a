#include <archive.h>
#include <archive_entry.h>
#include <gmock/gmock.h>

#include <sstream>

#include "bix/bix.h"
#include "support/cases.h"
#include "support/files.h"
#include "support/reading.h"

namespace bix {
namespace {

using testing::HasSubstr;

TEST(Formats, Matrices) {
  for (const char* text :
       {"0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0",
        "4\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0", "0 1 0\n1 0 1\n0 1 0\n# end",
        "[[0. 1. 0. 0.]\n [1. 0. 1. 0.]\n [0. 1. 0. 0.]\n [0. 0. 0. 0.]]",
        ",0,1,2\n0,0.0,1.0,0.0\n1,1.0,0.0,1.0\n2,0.0,1.0,0.0",
        "0,1,2,3\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0",
        "  0 1 2\n0 0 1 0\n1 1 0 1\n2 0 1 0"}) {
    EXPECT_THAT(Read(text), testing::StartsWith("matrix: 0-1 1-2")) << text;
  }
  EXPECT_EQ(Read(",a,b,c\na,,2.5,\nb,,,4\nc,1,,", {}, "f.csv"),
            "matrix: a>b:2.5 b>c:4 c>a:1");
  EXPECT_THAT(Read("0,1,0\n1,0,1\n0,1,0", {}, "f.csv"),
              HasSubstr("use --format matrix or use --format edges"));
  EXPECT_THAT(Read(",a,b\nb,0,1\na,1,0", {.format = "matrix"}),
              HasSubstr("f:2: this row is for 'b'"));
  EXPECT_EQ(Read("1 2 3\n2 3 4\n3 1 5"), "edges: 1-2:3 1-3:5 2-3:4");
  EXPECT_EQ(Read("from,to\na,b\nb,c"), "edges: a-b b-c");
}

TEST(Formats, AdjacencyLists) {
  for (const char* text :
       {"0: 1\n1: 0 2\n2: 1\n3:", "0: [1]\n1: [0, 2]\n2: [1]",
        "\nGraph 1, order 3.\n  0 : 1;\n  1 : 0 2;\n  2 : 1;"})
    EXPECT_EQ(Read(text), "adjacency-list: 0-1 1-2") << text;
  EXPECT_EQ(Read("#make.py\n# GMT Mon Jan  5 10:00:00 2026\n# \n0 1 2\n1\n2",
                 {.undirected = true}),
            "adjacency-list: 0-1 0-2");
  EXPECT_EQ(Read("0 1 2\n1 0 2\n2 0 1", {}, "f.adjlist"),
            "adjacency-list: 0-1 0-2 1-2");
  EXPECT_EQ(
      Read("New York: Rome, San Jose\nRome: New York\nSan Jose: New York"),
      "adjacency-list: New York-Rome New York-San Jose");
  EXPECT_EQ(Read("GO:1 GO:2"), "edges: GO:1-GO:2");
}

TEST(Formats, ArrowsAndTuples) {
  EXPECT_EQ(Read("1 -- 2\n2 -- 3;"), "arrows: 1-2 2-3");
  EXPECT_EQ(Read("1->2\n3<-2"), "arrows: 1>2 2>3");
  EXPECT_EQ(Read("a -> b 2.5\nb <-> \"c d\" 1"),
            "arrows: a>b:2.5 b>c d:1 c d>b:1");
  EXPECT_EQ(Read("0 -> 1, 2"), "arrows: 0>1 0>2");
  EXPECT_THAT(Read("1 -> 2 -> 3"), HasSubstr("f:1: expected one edge"));
  EXPECT_EQ(Read("a--b,c\nc,d"), "edges: a--b-c c-d");
  for (const char* text :
       {"(1, 2)\n(2, 3)", "(1,2),\n(2,3),", "[(1, 2), (2, 3)]",
        "[[1, 2],\n [2, 3]]", "('1', '2', {})\n('2', '3', {})"})
    EXPECT_EQ(Read(text), "tuples: 1-2 2-3") << text;
  EXPECT_EQ(Read("((0, 0), (0, 1), 2.5)"), "tuples: (0, 0)-(0, 1):2.5");
  for (const char* text : {"(0, 0) (0, 1) {}", "(0, 0) (0, 1)", "(0, 0),(0, 1)",
                           "\"(0, 0)\",\"(0, 1)\""})
    EXPECT_EQ(Read(text), "edges: (0, 0)-(0, 1)") << text;
}

TEST(Formats, WeightsAfterAColon) {
  EXPECT_EQ(Read("0->1:12\n1->2:0.5,3:7"), "arrows: 0>1:12 1>2:0.5 1>3:7");
  EXPECT_EQ(Read("a -> b, c 2"), "arrows: a>b:2 a>c:2");
  EXPECT_EQ(Read("x -> GO:1\nGO:1 -> GO:2"), "arrows: GO:1>GO:2 x>GO:1");
  EXPECT_EQ(Read("Room 1 -> Room 2"), "arrows: Room 1>Room 2");
  EXPECT_EQ(Read("Room 1 -> Room 2 5"), "arrows: Room 1>Room 2:5");
  for (const char* text : {"A -- B (4)", "a -> b = 5", "a -> {b,c}", "a -> b c",
                           "a -> b, 5", "1 -> 2 3 4"})
    EXPECT_THAT(Read(text), HasSubstr("is like none on the left")) << text;
  EXPECT_EQ(Read("/usr -> /lib"), "arrows: /usr>/lib");
}

TEST(Formats, EscapesInNames) {
  EXPECT_EQ(Read(R"([["S\u00e3o", "\ud83d\ude00"], ["a\"b\\", "\ud83d\/"]])"),
            R"(tuples: São-😀 \ud83d\/-a"b\)");
  EXPECT_EQ(Read(R"(('it\'s', '\xe9'))"), R"(tuples: it's-é)");
  EXPECT_EQ(Read("a: [\"\\u00e9, x\"]", {.directed = true}, "f.adj"),
            "adjacency-list: a>é, x");
}

TEST(Formats, NetworkxsAdjacencyLists) {
  const auto read = [](const std::string& rows) {
    return Read("#make.py\n# GMT Mon\n# \n" + rows, {.undirected = true});
  };
  EXPECT_EQ(read("(0, 0) (0, 1) (1, 0)\n(0, 1)\n(1, 0)"),
            "adjacency-list: (0, 0)-(0, 1) (0, 0)-(1, 0)");
  EXPECT_EQ(read("a,b c\nc"), "adjacency-list: a,b-c");
  EXPECT_EQ(read("New York;Rome\nRome"), "adjacency-list: New York-Rome");
  EXPECT_EQ(Read("#make.py\n# GMT Mon\n# \na b\nb\nc b"),
            "adjacency-list: a>b c>b");
  EXPECT_THAT(read("New York Rome\nRome"), HasSubstr("names with spaces"));
  EXPECT_EQ(Read("a b c d\nb c\nc\nd", {.undirected = true}),
            "adjacency-list: a-b a-c a-d b-c");
  EXPECT_THAT(Read("1: 2\n2: 1\n\n1: 3\n3: 1"),
              HasSubstr("f:4: '1' has a second row"));
}

TEST(Showg, InEachOfItsForms) {
  for (const char* rows :
       {"0110\n1001\n1000\n0100", "0 1 1 0\n1 0 0 1\n1 0 0 0\n0 1 0 0",
        "110\n01\n0", "4 3\n0 1  0 2\n1 3",
        "0 : 1\n    2;\n1 : 0 3;\n2 : 0;\n3 : 1;"}) {
    const std::string text = std::string("\nGraph 7, order 4.\n") + rows + "\n";
    EXPECT_THAT(Read(text), testing::EndsWith(": 0-1 0-2 1-3")) << text;
    EXPECT_THAT(Read(text + text), RefusedFor("a second graph")) << text;
    EXPECT_THAT(Read(text.substr(0, text.size() - 3)),
                testing::StartsWith("f:"))
        << text;
  }
  EXPECT_EQ(Read("4 3\n1 2  1 3  2 4"), "showg: 1-2 1-3 2-4");
  EXPECT_EQ(Read("Graph 1, order 3.\n3 2\n0 1  2 1"), "showg: 0>1 2>1");
  EXPECT_EQ(Read("3\n010\n101\n010"), "showg: 0-1 1-2");
  EXPECT_EQ(Read("0110\n1001\n1000\n0100"), "matrix: 0-1 0-2 1-3");
}

TEST(Formats, GridsOfBits) {
  for (const char* text :
       {"1 1 0 1\n0 1 0 0", "1101\n0100", "[[1,1,0,1],\n [0,1,0,0]]"}) {
    EXPECT_EQ(Read(text, {.format = "map"}), "map: 0-1 1-5") << text;
    EXPECT_THAT(Read(text), HasSubstr("--format map")) << text;
  }
  EXPECT_THAT(Read("1 1 0 1\n0 1 0 0\n1 1 1 1\n0 0 0 1"),
              HasSubstr("--format map"));
  EXPECT_THAT(Read("..\n\n.."), RefusedFor("f:2: a blank line"));
  EXPECT_THAT(Read("5\n0 1 0\n1 0 1\n0 1 0", {.format = "matrix"}),
              HasSubstr("f:1: the header says 5 vertices"));
}

TEST(Gexf, AsGephiWritesIt) {
  const auto gexf = [](const std::string& edges) {
    return R"(<gexf xmlns:viz="v"><graph defaultedgetype="directed">
<attributes class="edge"><attribute id="0" title="km"><default>4</default></attribute></attributes>
<nodes><node id="0" label="a"><viz:position x="1" y="2"/></node>
<node id="1" label="b"><viz:position x="0" y="0"/></node></nodes>)" +
           edges + "</graph></gexf>";
  };
  const std::string two =
      gexf(R"(<edges><edge source="0" target="1" weight="2.5"/>
<edge source="1" target="0"><attvalues><attvalue for="0" value="7"/></attvalues></edge></edges>)");
  EXPECT_EQ(Read(two, {.weight = "weight"}), "gexf: a>b:2.5 b>a:1");
  EXPECT_EQ(Read(two, {.weight = "km"}), "gexf: a>b:4 b>a:7");
  EXPECT_EQ(read_graph({"f", two}).graph.positions()[0].y, 2);
  const auto read = [&](const std::string& list, const std::string& edge) {
    return Read(gexf("<edges " + list + "><edge source='0' target='1' " + edge +
                     "/></edges>"),
                {.unweighted = true});
  };
  EXPECT_EQ(read("count='1'", "type='mutual'"), "gexf: a-b");
  EXPECT_THAT(read("count='2'", ""), RefusedFor("f:4: the header says 2"));
  EXPECT_THAT(read("", "end='9'"), RefusedFor("at certain times"));
}

TEST(Pajek, SectionsOfEveryKind) {
  const std::string top =
      "% made up\n*Network x\n*Vertices 3\n1 \"a b\" 0.1 0.2 box ic Red\n2 c\n";
  EXPECT_EQ(Read(top + "*Arcs :1 \"knows\"\n1 2 2.5 c Blue\n*Edges\n2 3"),
            "pajek: 3>c:1 a b>c:2.5 c>3:1");
  EXPECT_EQ(Read(top + "*edgeslist\n2 1 3"), "pajek: 3-c a b-c");
  EXPECT_EQ(Read(top + "*Matrix\n0 1 0\n1 0 1\n0 1 0"), "pajek: 3-c a b-c");
  EXPECT_EQ(Read("*Vertices 3 1\n*Matrix\n1 4"), "pajek: 1-2:1 1-3:4");
  EXPECT_EQ(Read("*Vertices 2\n1 x\n2 x\n*Edges\n1 2"), "pajek: 1-2");
  EXPECT_THAT(Read(top + "*Edges\n1 2\n*Vector v\n*Vertices 3\n5\n6\n7"),
              HasSubstr("a b-c ! f:8: '*Vector' is not used"));
  EXPECT_THAT(Read(top + "*Edges\n1 2 3 4"), HasSubstr("' are not used"));
  for (const char* before : {"Roads of the north\n\n", "** Roads **\n",
                             "*Partition kinds\n*Vertices 3\n1\n1\n2\n"})
    EXPECT_EQ(Read(before + top + "*Edges\n1 2"), "pajek: a b-c") << before;
  EXPECT_THAT(Read(top + "*Edges\n1 2\n" + top), RefusedFor("second graph"));
  EXPECT_THAT(Read(top + "*Edges\n1 2 1 [3-5]"), RefusedFor("certain times"));
  EXPECT_THAT(Read(top), RefusedFor("cut short"));
  EXPECT_THAT(Read(top + "*Edges\n1 4"), HasSubstr("f:7: '4' is not a vertex"));
  EXPECT_THAT(Read(top + "*Matrix\n0 1 0"), HasSubstr("says 9 entries"));
}

TEST(Formats, Gml) {
  EXPECT_EQ(Read("Creator \"x\"\ngraph\n[\n directed 1\n edge [ source 7 "
                 "target 8 weight 1.5 graphics [ width 2 ] ]\n"
                 " node [ id 7 label \"K&#246;ln &amp; ]\" ]\n node [ id 8 "
                 "label \"b\" ]\n]"),
            "gml: Köln & ]>b:1.5");
  EXPECT_EQ(Read("graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] "
                 "edge [ source 1 target 2 ] ]"),
            "gml: 1-2");
  EXPECT_THAT(Read("graph [\n node [ id 1 ]\n edge [ source 1 target 2 ] ]"),
              HasSubstr("f:3: an edge ends at '2'"));
  EXPECT_THAT(Read("graph [ node [ id 1 ]"), HasSubstr("ends before"));
}

TEST(Formats, Graph6CountsItsEdgesBeforeItReadsThem) {
  // The clique of 6,400 vertices, whose number is 1, 36 and 0 in base 64.
  EXPECT_THAT(Read("~@c?" + std::string(6400 * 6399 / 12, '~')),
              testing::HasSubstr("limit of 20000000, not '20476800'"));
}

TEST(Formats, AStreamOfOneGraphIsRefusedByItsSize) {
  const Scratch scratch;
  const std::string path = scratch.Write("huge", "a b\nb c\n");
  std::filesystem::resize_file(path, kMaxFileBytes + 1);
  EXPECT_THAT(ErrorOf([&] { GraphStream(path).several(); }),
              testing::HasSubstr("larger than the limit"));
}

TEST(Formats, TsplibPaceAndKin) {
  const std::string top =
      "NAME : t\nTYPE : HCP\nDIMENSION : 3\nEDGE_DATA_FORMAT : ";
  EXPECT_EQ(Read(top + "EDGE_LIST\nEDGE_DATA_SECTION\n1 2\n2 3\n-1\nEOF"),
            "hcp: 1-2 2-3");
  EXPECT_EQ(Read(top + "ADJ_LIST\nEDGE_DATA_SECTION\n2 1 3 -1\n-1"),
            "hcp: 1-2 2-3");
  EXPECT_THAT(Read(top + "EDGE_LIST\nEDGE_DATA_SECTION\n1 2"),
              HasSubstr("cut short"));

  for (const char* text :
       {"c x\np tw 3 2\n1 2\n2 3", "p 3 2\ne 1 2\ne 2 3", "p 3 2\n1 2\n2 3"})
    EXPECT_EQ(Read(text), "dimacs: 1-2 2-3") << text;
  EXPECT_EQ(Read("p 3 2\n3 4 1"), "edges: 3-4:1 3-p:2");
  // The example in nauty's formats.txt.
  EXPECT_EQ(Read("&DI?AO?"), "digraph6: 0>2 0>4 3>1 3>4");
  EXPECT_EQ(Read("2 1 10 0\n9 2\n9 1", {.unweighted = true}, "f.graph"),
            "metis: 1-2");
  EXPECT_EQ(Read("%%MatrixMarket matrix coordinate unsigned-integer "
                 "symmetric\n2 2 1\n2 1 3"),
            "matrix-market: 1-2:3");
  const std::string nodes =
      R"({"nodes":[{"id":"NaN\"","x":NaN},{"id":2,"x":-Infinity}],"links":[{"source":"NaN\"","target":2)";
  EXPECT_EQ(Read(nodes + "}]}"), "node-link: 2-NaN\"");
  EXPECT_THAT(Read(nodes + ",\"weight\":NaN}]}"),
              HasSubstr("the weight 'NaN' is not a number"));
}

TEST(Formats, Mazes) {
  EXPECT_EQ(Read("####\n#S #\n##\n####"), "map: 10-11 10-6 5-6");
  EXPECT_EQ(Read("# a comment\n#.#\n#.#"), "map: 1-4");
  EXPECT_EQ(Read(". . #\n# . .", {}, "f.map"), "map: 0-1 1-4 4-5");
  EXPECT_EQ(Read(".>.\n#.#"), "map: 0>1 1>2 4>1");
  EXPECT_THAT(read_graph({"f", "type octile\nmap\n.."}).notes,
              testing::ElementsAre(HasSubstr("four neighbours")));
  EXPECT_EQ(Read(".v\n^<"), "map: 0>1 1>3 2>0 3>2");
  EXPECT_EQ(Read(".>.", {.undirected = true}), "map: 0-1 1-2");
}

TEST(Formats, OthersAreRefusedByName) {
  for (const auto& [text, name] :
       {std::pair("# a\nb 1\n# b\nc 2", "LGL"),
        {"1 pp 2\n2 pd 3", "SIF"},
        {"S\t1\tACG\nS\t2\tT\nL\t1\t+\t2\t-\t0M", "GFA"},
        {"```mermaid\n---\ntitle: x\n---\nflowchart TD\n a --> b", "Mermaid"},
        {"graph LR;\n a-->b;", "Mermaid"},
        {"# top\nLEDA.GRAPH\nvoid\nvoid\n-1\n0\n0", "LEDA"},
        {"<NUMBER OF LINKS> 1\n<END OF METADATA>\n1 2 9 4 ;", "TNTP"},
        {"dl\nN = 2\nDATA:\n0 1\n1 0", "UCINET"}}) {
    EXPECT_THAT(Read(text, {.unweighted = true}),
                testing::AllOf(HasSubstr(name), HasSubstr("convert it with")));
  }
  EXPECT_EQ(Read("graph LR\ndl n"), "edges: LR-graph dl-n");
  EXPECT_EQ(Read("S\tA\nL\tS"), "edges: A-S L-S");
  EXPECT_THAT(Read("PK\x03\x04..."), HasSubstr("save the sheet as CSV"));
  EXPECT_EQ(Read("# first\n1 2\n# second\n2 3"), "edges: 1-2 2-3");
}

TEST(Formats, XmlIsInTheEncodingThatItDeclares) {
  const auto read = [](const std::string& encoding, const std::string& name,
                       const ReadOptions& options = {}) {
    return Read("<?xml version='1.0' encoding='" + encoding +
                    "'?><graphml><graph><node id='a'/><node id='" + name +
                    "'/><edge source='a' target='" + name +
                    "'/></graph></graphml>",
                options);
  };
  EXPECT_EQ(read("ISO-8859-2", "\xA3\xF3\x64\xBC"), "graphml: a-Łódź");
  EXPECT_EQ(read("Shift_JIS", "\x93\x8C\x8B\x9E"), "graphml: a-東京");
  for (const char* wrong : {"UTF-16", "runes"})
    EXPECT_THAT(read(wrong, "Köln"), RefusedFor("--encoding")) << wrong;
  EXPECT_THAT(read("UTF-8", "K\xF6ln"), RefusedFor("--encoding"));
  EXPECT_EQ(read("UTF-16", "Köln", {.encoding = "utf-8"}), "graphml: Köln-a");
}

TEST(Formats, XmlEntitiesAreNotExpanded) {
  EXPECT_THAT(Read("<?xml version='1.0'?><!DOCTYPE graphml [<!ENTITY e 'x'>]>"
                   "<graphml><graph><node id='&e;'/></graph></graphml>"),
              RefusedFor("entities"));
}

TEST(Formats, TextIsInTheEncodingThatIsMarkedOrNamed) {
  EXPECT_EQ(Read("source,target\nK\xF6ln,London\nLondon,Paris\n",
                 {.encoding = "windows-1252"}),
            "edges: Köln-London London-Paris");
  const std::string unmarked("1\0 \0002\0", 6);
  EXPECT_THAT(Read(unmarked), RefusedFor("--encoding utf-16le"));
  EXPECT_EQ(Read(unmarked, {.encoding = "utf-16le"}), "edges: 1-2");
  EXPECT_EQ(Read("O’Hare b"), "edges: O’Hare-b");
  EXPECT_THAT(Read("1 \xF6"), RefusedFor("--encoding"));
  EXPECT_EQ(Read("1 \xF6", {.encoding = "koi8-r"}), "edges: 1-Ж");
  EXPECT_THAT(Read("1 \xF6", {.encoding = "utf-8"}), RefusedFor("'utf-8'"));
}

std::string PackedBy(int (*add_filter)(archive*), const std::string& text) {
  std::string packed(1000, 0);
  std::size_t size = 0;
  archive* const writer = archive_write_new();
  add_filter(writer);
  archive_write_set_format_raw(writer);
  archive_write_open_memory(writer, packed.data(), packed.size(), &size);
  archive_entry* const entry = archive_entry_new();
  archive_entry_set_filetype(entry, AE_IFREG);
  archive_write_header(writer, entry);
  archive_entry_free(entry);
  archive_write_data(writer, text.data(), text.size());
  archive_write_free(writer);
  return packed.substr(0, size);
}

TEST(Formats, Bzip2XzAndZstd) {
  for (const auto& [filter, name] :
       {std::pair(&archive_write_add_filter_bzip2, "f.graph.bz2"),
        {archive_write_add_filter_xz, "f.graph.xz"},
        {archive_write_add_filter_zstd, "f.graph.zst"}}) {
    const std::string packed =
        PackedBy(filter, "4 4\n2 4\n1 3\n") + PackedBy(filter, "2 4\n1 3\n");
    EXPECT_EQ(Read(packed, {}, name), "metis: 1-2 1-4 2-3 3-4");
    EXPECT_THAT(Read(packed.substr(0, packed.size() - 3), {}, name),
                RefusedFor("cut short"));
  }
}

TEST(Formats, Gzip) {
  const std::string packed = Gzipped("4 4\n2 4\n1 3\n");
  EXPECT_EQ(Read(packed + Gzipped("2 4\n1 3\n"), {}, "f.graph.gz"),
            "metis: 1-2 1-4 2-3 3-4");
  for (const int zeros : {1, 512, 200'000})
    EXPECT_EQ(Read(Gzipped("1 2\n") + std::string(zeros, 0) + Gzipped("2 3") +
                   std::string(zeros, 0)),
              "edges: 1-2 2-3");
  EXPECT_THAT(Read(packed + std::string(9, 0) + "more"), HasSubstr("damaged"));
  EXPECT_THAT(Read(packed.substr(0, packed.size() - 3)),
              HasSubstr("cut short"));
  EXPECT_THAT(Read(packed.substr(0, packed.size() - 8) + "12345678"),
              HasSubstr("damaged"));
}

TEST(ExhaustiveFormats, TheLimitOnAFileAppliesAfterUnpacking) {
  const std::string mebibyte = Gzipped(std::string(1 << 20, '\n'));
  std::string packed;
  for (int i = 0; i <= kMaxFileBytes >> 20; ++i) packed += mebibyte;
  EXPECT_THAT(Read(packed),
              HasSubstr("once unpacked, is larger than the limit"));
}

TEST(Formats, ARowHasALimit) {
  std::string row;
  while (std::ssize(row) <= kMaxRowBytes + 2) row += "1 ";
  EXPECT_THAT(Read("a b\n" + row),
              HasSubstr("f:2: this line is longer than the limit of 1 MiB"));
}

TEST(GraphStream, GivesEachGraphInOrder) {
  const auto all = [](const std::string& bytes) {
    std::istringstream input(bytes);
    GraphStream stream(input, "f");
    std::string told = stream.several() ? "several" : "one";
    while (const auto source = stream.next())
      told += ", " + Edges(read_graph(*source).graph);
    return told;
  };
  const std::string three = ">>graph6<<A_\r\n\r\n&AO\r\n:Bc";
  for (const std::string& bytes :
       {three, Gzipped(three), "\xEF\xBB\xBF" + three})
    EXPECT_EQ(all(bytes), "several, 0-1, 0>1, 0-1 0-2");
  EXPECT_EQ(all("A_\n"), "one, 0-1");
  EXPECT_EQ(all("A_\na b\n1 2"),
            "one, " + Edges(read_graph({"f", "A_\na b\n1 2"}).graph));
  EXPECT_THAT(ErrorOf([&] { all("A_\nA_\n1 2"); }),
              HasSubstr("f (graph 2): '1 2' is not graph6"));

  std::string many;
  for (int i = 0; i < 30'000; ++i) many += "A_\n";
  EXPECT_EQ(
      all(Gzipped(many)).size(),
      std::string("several").size() + 30'000 * std::string(", 0-1").size());
}

}  // namespace
}  // namespace bix
