@param org.soilcheck.app.web.OpenedResult opened
!{var sheet = opened.sheet(); var locate = opened.locateAddress();}
<article class="record">
@template.part.record(sheet = sheet, figure = @`
@if(sheet.figure() != null)
<h3>${sheet.figure().title()}</h3>
@template.part.drawing(sheet.figure())
@endif
`, onPaper = false, all = true)
@if(locate != null)<div class="actions"><a class="button" target="_blank" href="${locate}">${sheet.wording().say("locate.for-lot")}</a></div>@endif
</article>
