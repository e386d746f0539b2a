#include "draw/svg.h"

#include <algorithm>
#include <cctype>
#include <cmath>

#include "absl/strings/str_replace.h"
#include "base/text.h"

namespace bix {
namespace {

std::string Number(double value) { return Cat(std::round(value * 10) / 10); }

std::string Set(std::string_view name, double value) {
  return Cat(" ", name, "=\"", Number(value), "\"");
}

std::string Pair(Point point) {
  return Cat(Number(point.x), " ", Number(point.y));
}

std::string Escaped(std::string_view text) {
  return absl::StrReplaceAll(Printable(text),
                             {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}});
}

}  // namespace

Svg::Svg(double width, double height, double top)
    : width_(width),
      text_(Cat("<svg xmlns=\"http://www.w3.org/2000/svg\"",
                Set("width", width), Set("height", height - top), " viewBox=\"",
                Pair({0, top}), " ", Pair({width, height - top}),
                R"(" font-family="sans-serif" stroke-linecap="round">)",
                "\n")) {
  Rectangle({0, 0}, {width, height}, "#fff");
}

void Svg::Rectangle(Point corner, Point size, std::string_view fill) {
  text_ +=
      Cat("<rect", Set("x", corner.x), Set("y", corner.y), Set("width", size.x),
          Set("height", size.y), " fill=\"", fill, "\"/>\n");
}

void Svg::Circle(Point centre, double radius, std::string_view style) {
  text_ += Cat("<circle", Set("cx", centre.x), Set("cy", centre.y),
               Set("r", radius), " ", style, "/>\n");
}

void Svg::Line(Point from, Point to, std::string_view style) {
  text_ += Cat("<path d=\"M", Pair(from), "L", Pair(to), "\" ", style, "/>\n");
}

void Svg::ArrowHead(Point from, Point to, double size, std::string_view fill) {
  const Point along = {to.x - from.x, to.y - from.y};
  const double scale = size / std::max(std::hypot(along.x, along.y), 1e-9);
  const auto corner = [&](double ahead, double aside) {
    return Pair(
        {from.x + 0.6 * along.x + scale * (ahead * along.x - aside * along.y),
         from.y + 0.6 * along.y + scale * (ahead * along.y + aside * along.x)});
  };
  text_ += Cat("<path d=\"M", corner(1, 0), "L", corner(-1, 0.8), "L",
               corner(-1, -0.8), "z\" fill=\"", fill, "\"/>\n");
}

void Svg::Curve(Point from, Point control, Point to, std::string_view style) {
  text_ += Cat("<path d=\"M", Pair(from), "Q", Pair(control), " ", Pair(to),
               "\" fill=\"none\" ", style, "/>\n");
}

void Svg::Text(Point at, std::string_view text, double size,
               std::string_view anchor) {
  StyledText(at, text, size, Cat("text-anchor=\"", anchor, "\""));
}

void Svg::UprightText(Point at, std::string_view text, double size) {
  StyledText(
      at, text, size,
      Cat(R"(text-anchor="middle" transform="rotate(-90 )", Pair(at), ")\""));
}

// Twice, since some converters ignore paint-order, and paint the halo on top.
void Svg::HaloText(Point at, std::string_view text, double size) {
  StyledText(
      at, text, size,
      R"(text-anchor="middle" aria-hidden="true" stroke-linejoin="round" )" +
          Stroke("#fff", 3));
  Text(at, text, size, "middle");
}

void Svg::StyledText(Point at, std::string_view text, double size,
                     std::string_view style) {
  text_ += Cat("<text", Set("x", at.x), Set("y", at.y), Set("font-size", size),
               " ", style, ">", Escaped(text), "</text>\n");
}

double Svg::Width(std::string_view text, double size) {
  double ems = 0;
  // A character of several bytes may well be a wide one.
  for (const unsigned char c : Printable(text))
    ems += c >= 0x80 ? 0.35 : std::isupper(c) != 0 ? 0.74 : 0.62;
  return ems * size;
}

std::string Svg::Stroke(std::string_view colour, double width) {
  return Cat("stroke=\"", colour, "\"", Set("stroke-width", width));
}

}  // namespace bix
