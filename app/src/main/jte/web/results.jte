@import org.soilcheck.rules.finding.Phrase
@param org.soilcheck.app.web.CheckPages.Verdicts view
!{var overview = view.overview(); var w = overview.wording(); var files = view.read().files();}
<section class="card">
<div class="spread"><div><h2 tabindex="-1">${overview.projects().isEmpty() ? w.say("web.check.verdicts") : overview.projects()}</h2>
<p class="faint">${w.say(overview.lines().isEmpty() ? Phrase.of("report.no-records") : Phrase.of("cli.tally").with("count", overview.summary().total()))}</p></div>
@if(!overview.lines().isEmpty())
@template.web.downloads(w, view.reports())
@endif
</div>
@template.part.raised(overview.notices(), w, true)
@if(files.stream().anyMatch(file -> file.needsAnswers()))<p><button type="button" class="link" id="to-reading">${w.say("web.read.go")}</button></p>@endif
<div class="spread filters"><div role="group" aria-label="${w.say("web.check.filter")}">
@for(var tally : org.soilcheck.app.report.model.Tally.of(overview.summary(), w))
<div class="tiles"><b class="counted">${tally.name()}</b>
@for(var count : tally.counts().entrySet())
<button type="button" class="tile ${count.getKey().code()}" data-filter="${tally.kind()}-${count.getKey().code()}" aria-pressed="false"><b>${count.getValue()}</b> ${w.say(count.getKey().label())}</button>
@endfor
!{long warned = overview.lines().stream().filter(line -> line.warnings() > 0 && line.supersededBy() == null && line.isLot() == tally.kind().equals("lots")).count();}
@if(warned > 0)<button type="button" class="tile" data-filter="${tally.kind()}-warned" aria-pressed="false"><b>${warned}</b> ${w.say("outcome.WARN")}</button>@endif
</div>
@endfor
</div>
<input id="search" type="search" placeholder="${w.say("web.check.search")}" aria-label="${w.say("web.check.search")}"></div>
@template.web.lines("report.lots", overview.lots(), w)
@template.web.lines("report.tests", overview.tests(), w)
<p id="no-match" role="status" hidden>${w.say("web.check.no-match")}</p>
<div class="record">
@template.part.review(overview, 200)
@template.part.basis(overview)
</div>
</section>
@template.web.reading(files, view.read().types(), w)
