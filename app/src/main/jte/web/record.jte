@param org.soilcheck.app.report.model.RecordSheet sheet
<article class="record">
@template.part.record(sheet = sheet, figure = @`
@if(sheet.figure() != null)
<h3>${sheet.figure().title()}</h3>
@template.part.drawing(sheet.figure())
@endif
`, onPaper = false, all = true)
</article>
