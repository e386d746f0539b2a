#ifndef BIX_DRAW_SVG_H_
#define BIX_DRAW_SVG_H_

#include <string>
#include <string_view>

namespace bix {

struct Point {
  double x = 0;
  double y = 0;
};

// An SVG picture on a white ground. A `style` is attributes, ready to use.
class Svg {
 public:
  // What is above `top` is cut off.
  Svg(double width, double height, double top = 0);

  double width() const { return width_; }

  void Rectangle(Point corner, Point size, std::string_view fill);
  void Circle(Point centre, double radius, std::string_view style);
  void Line(Point from, Point to, std::string_view style);
  // On the line between them, a little past its middle.
  void ArrowHead(Point from, Point to, double size, std::string_view fill);
  // A curve that is drawn towards `control`.
  void Curve(Point from, Point control, Point to, std::string_view style);
  // Any text is safe. `anchor` is "start", "middle" or "end".
  void Text(Point at, std::string_view text, double size,
            std::string_view anchor = "start");
  // Centred, and reading upwards.
  void UprightText(Point at, std::string_view text, double size);
  // Centred, and outlined in white, to be read over lines.
  void HaloText(Point at, std::string_view text, double size);

  std::string Finish() const { return text_ + "</svg>\n"; }

  static std::string Stroke(std::string_view colour, double width);
  // A generous guess, since the viewer picks the font.
  static double Width(std::string_view text, double size);

 private:
  void StyledText(Point at, std::string_view text, double size,
                  std::string_view style);

  double width_;
  std::string text_;
};

}  // namespace bix

#endif  // BIX_DRAW_SVG_H_
