@param org.soilcheck.app.web.RegisterPages.ListPage view
!{var frame = view.frame(); String title = frame.say("report." + frame.section());}
@template.web.frame(frame = frame, title = title, content = @`
<h1>${title}</h1>
<form class="actions seek" action="/register/${frame.section()}" role="search"><input type="hidden" name="lang" value="${frame.lang()}">
<input type="search" name="q" value="${view.text()}" placeholder="${frame.say("web.check.search")}" aria-label="${frame.say("web.check.search")}">
<select name="verdict" aria-label="${frame.say("column.verdict")}"><option value="">${frame.say("register.any-verdict")}</option>
@for(var verdict : org.soilcheck.rules.finding.Verdict.values())<option value="${verdict.code()}" selected="${verdict.code().equalsIgnoreCase(view.verdict())}">${frame.wording().say(verdict.label())}</option>@endfor
</select><button class="primary">${frame.say("handbook.search")}</button></form>
<section class="card">
@if(view.listing().records().isEmpty())<p role="status">${frame.say("web.check.no-match")}</p>@endif
@template.register.rows(frame, view.listing().records())
<div class="actions">@if(view.page() > 0)<a class="button" href="${view.at(view.page() - 1)}">${frame.say("register.newer")}</a>@endif
@if(view.listing().more())<a class="button" href="${view.at(view.page() + 1)}">${frame.say("register.older")}</a>@endif</div>
</section>
<div class="actions"><b>${frame.say("register.all-in-force")}</b>
<a class="button" download="" href="${frame.to("/api/v1/register/status?format=xlsx")}">XLSX</a>
<a class="button" download="" href="${frame.to("/api/v1/register/status?format=pdf&report=summary")}">${frame.say("web.download.summary")} (PDF)</a>
<a class="button" download="" href="${frame.to("/api/v1/register/export")}">JSONL</a></div>
`)
