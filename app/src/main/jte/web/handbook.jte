@import org.soilcheck.rules.finding.Phrase
@param org.soilcheck.app.web.HandbookPages.Index view
!{var frame = view.frame(); var w = frame.wording();}
@template.web.frame(frame = frame, title = frame.say("web.tab.handbook"), content = @`
<h1>${w.say("handbook.title")}</h1><p class="lead">${w.say("handbook.lead")}</p>
<form class="actions seek" action="/handbook" role="search"><input type="hidden" name="lang" value="${frame.lang()}">
<input type="search" name="q" value="${view.query()}" placeholder="${w.say("handbook.search-hint")}" aria-label="${w.say("handbook.search")}"><button class="primary">${w.say("handbook.search")}</button></form>
@if(view.near())<p class="lead" role="status">${w.say(Phrase.of(view.rules().isEmpty() ? "handbook.nothing" : "handbook.near").with("query", view.query()))}</p>@endif
@for(var family : view.byFamily().entrySet())
<section class="card"><h2>${w.say(org.soilcheck.specs.text.Texts.find(w.language(), "type." + family.getKey()).isPresent() ? "type." + family.getKey() : "handbook.family." + family.getKey())}</h2>
<ul class="rules">
@for(var rule : family.getValue())
<li><a href="${frame.to("/handbook/" + rule.id())}">${rule.title().in(w.language())}</a><span>${rule.requirement().in(w.language())}</span><span class="faint">${w.citation(rule.citation())}</span></li>
@endfor
</ul></section>
@endfor
`)
