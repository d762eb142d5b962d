@import org.soilcheck.app.report.plot.Drawing
@param Drawing figure
<svg class="plot" viewBox="0 0 ${Drawing.WIDTH} ${figure.height()}" role="img" aria-label="${figure.title()}" font-size="${Drawing.FONT_SIZE}" stroke-linejoin="round">
@for(Drawing.Stroke stroke : figure.strokes())
<polyline points="${stroke.points()}" fill="${stroke.filled() ? "black" : "none"}" stroke="${stroke.pen().colour()}" stroke-width="${stroke.pen().width}" stroke-dasharray="${stroke.pen().dash == 0 ? null : stroke.pen().dash + " " + Drawing.Pen.GAP}"/>
@endfor
@for(Drawing.Label label : figure.labels())
<text x="${Drawing.tenths(label.at().x())}" y="${Drawing.tenths(label.at().y())}" text-anchor="${label.anchor().code()}">${label.text()}</text>
@endfor
</svg>
