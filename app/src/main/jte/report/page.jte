@param org.soilcheck.app.report.html.Pages.Sized sized
<section class="page"><div class="document" style="font-size: ${sized.type()}pt">
@for(var block : sized.page().blocks())
@if(block instanceof org.soilcheck.app.report.document.Block.Figure figure)
!{double width = org.soilcheck.app.report.document.Page.figureWidth(sized.type());}
<table class="columns"><tbody><tr><td style="width: ${width + 10}pt">
@if(sized.drawn())<div style="width: ${width}pt">@template.part.drawing(figure.drawing())</div>
@else<div id="figure" style="width: ${width}pt; height: ${width * figure.drawing().height() / org.soilcheck.app.report.plot.Drawing.WIDTH}pt"></div>@endif
</td><td>@for(var paragraph : figure.beside())@template.part.block(paragraph)@endfor</td></tr></tbody></table>
@else
@template.part.block(block)
@endif
@endfor
</div></section>
