@import org.soilcheck.engine.RecordType
@param org.soilcheck.app.web.FormPages.Choice view
!{var frame = view.frame();}
@template.web.frame(frame = frame, title = frame.say("web.tab.form"), content = @`
<h1>${frame.say("form.title")}</h1><p class="lead">${frame.say("form.lead")}</p>
<div class="cards">
@for(RecordType type : RecordType.ALL)
@if(type.isJudged())
<section class="card"><h2>${frame.wording().say(type.label())}</h2>
<div class="actions"><a class="button primary" href="${frame.to("/form/" + type.code())}">${frame.say("form.blank")}</a></div>
<p class="faint">${frame.say("form.what-if")}</p>
<p class="chips">@for(var example : org.soilcheck.app.web.form.WhatIf.examples(type))<a href="${frame.to("/form/" + type.code() + "?example=" + example.path("id").asText())}">${example.path("id").asText()}</a> @endfor</p>
</section>
@endif
@endfor
<section class="card"><h2>${frame.wording().say(RecordType.CONTRACT.label())}</h2>
<div class="actions"><a class="button primary" href="${frame.to("/form/contract")}">${frame.say("form.blank")}</a></div>
<p class="faint">${frame.say("form.contract")}</p>
</section>
</div>
`)
