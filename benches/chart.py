"""A bar chart, as SVG."""

WIDTH, LEFT, LONGEST_BAR, BAR, GAP = 760, 160, 420, 16, 12
COLOURS = ["#1f6feb", "#8cb8f5", "#9aa4b0"]


def draw(title: str, groups: dict[str, list[tuple[str, float]]]) -> str:
    """Each group has a label, and up to three named bars."""
    scale = LONGEST_BAR / max(value for bars in groups.values() for _, value in bars)
    shapes, top = [f"<text x='12' y='24' font-weight='bold'>{title}</text>"], 42
    for label, bars in groups.items():
        middle = top + BAR * len(bars) // 2 + 4
        shapes.append(f"<text x='{LEFT - 10}' y='{middle}' text-anchor='end'>{label}</text>")
        for (name, value), colour in zip(bars, COLOURS, strict=False):
            width = value * scale
            shapes += [
                f"<rect x='{LEFT}' y='{top}' width='{width:.1f}' height='14' fill='{colour}'/>",
                f"<text x='{LEFT + width + 6:.1f}' y='{top + 12}'>{value:.1f} {name}</text>",
            ]
            top += BAR
        top += GAP
    size = f"width='{WIDTH}' height='{top}'"
    head = (
        f"<svg xmlns='http://www.w3.org/2000/svg' {size} font-family='sans-serif' font-size='13'>"
    )
    return "\n".join([head, f"<rect {size} fill='white'/>", *shapes, "</svg>\n"])
