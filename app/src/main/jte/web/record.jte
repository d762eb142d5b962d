@param org.soilcheck.app.web.OpenedResult opened
@param boolean downloads
!{var sheet = opened.sheet(); var locate = opened.locateAddress();}
<article class="record">
@if(downloads && sheet.line().isLot() && opened.result().id() != null)
<div class="lot-record" data-lot="${sheet.line().id()}">@template.web.downloads(sheet.wording(), java.util.List.of(org.soilcheck.app.report.output.ReportKind.LOT))</div>
@endif
@template.part.record(sheet = sheet, figure = @`
@if(sheet.figure() != null)
<h3>${sheet.figure().title()}</h3>
@template.part.drawing(sheet.figure())
@endif
`, onPaper = false, all = true)
@if(locate != null)<div class="actions"><a class="button" target="_blank" href="${locate}">${sheet.wording().say("locate.for-lot")}</a></div>@endif
</article>
