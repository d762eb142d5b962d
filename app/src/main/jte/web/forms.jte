@import org.soilcheck.engine.RecordType
@param org.soilcheck.app.web.FormPages.Choice view
!{var site = view.site();}
@template.web.frame(site = site, title = site.say("web.tab.form"), content = @`
<h1>${site.say("form.title")}</h1><p class="lead">${site.say("form.lead")}</p>
<div class="cards">
@for(RecordType type : RecordType.ALL)
@if(type.isJudged())
<section class="card"><h2>${site.wording().say(type.label())}</h2>
<div class="actions"><a class="button primary" href="${site.to("/form/" + type.code())}">${site.say("form.blank")}</a></div>
<p class="faint">${site.say("form.what-if")}</p>
<p class="chips">@for(var example : org.soilcheck.app.web.form.WhatIf.examples(type))<a href="${site.to("/form/" + type.code() + "?example=" + example.path("id").asText())}">${example.path("id").asText()}</a> @endfor</p>
</section>
@endif
@endfor
<section class="card"><h2>${site.wording().say(RecordType.CONTRACT.label())}</h2>
<div class="actions"><a class="button primary" href="${site.to("/form/contract")}">${site.say("form.blank")}</a></div>
<p class="faint">${site.say("form.contract")}</p>
</section>
</div>
`)
