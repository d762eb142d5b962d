@param org.soilcheck.app.report.html.Pages.Sheet page
!{var sheet = page.sheet(); var figure = sheet.printedFigure();}
<section class="page" id="record-${sheet.line().place()}">
@template.part.record(sheet = sheet, figure = @`
@if(figure != null)
<div class="drawing"><h3>${figure.title()}</h3>
@if(page.drawn())
@template.part.drawing(figure)
@else
<div id="figure" class="plot" style="height: ${figure.height() * 0.25}mm"></div>
@endif
</div>
@endif
`, onPaper = true, all = page.all())
</section>
