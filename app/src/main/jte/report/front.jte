@import org.soilcheck.rules.finding.Phrase
@param org.soilcheck.app.report.html.Pages.Front front
!{var overview = front.overview(); var w = overview.wording(); var open = overview.open();}
<section class="page">
<header class="record-head">
<h1>${w.say("report.title")}</h1>
<p class="faint">@if(!overview.projects().isEmpty())${overview.projects()} · @endif${w.say(Phrase.of("cli.tally").with("count", overview.summary().total()))}</p>
</header>
@template.part.tally(overview)
@template.report.lines("report.lots", overview.lots(), w)
<h3>${w.say("report.next")}</h3>
@template.part.raised(overview.notices(), w, false)
@if(open.isEmpty())
<p>${w.say(overview.lines().isEmpty() ? "report.no-records" : "report.nothing-open")}</p>
@endif
@for(var line : open)
<h4><a href="#record-${line.place()}">${line.id()}</a> @template.part.verdict(line.verdict(), w, line.verdictLabel()) <span class="faint">${line.typeName()}</span></h4>
@template.part.raised(line.obstacles(), w, false)
@endfor
@template.part.review(overview, 100)
@template.report.lines("report.tests", overview.tests(), w)
<div class="signed">
@template.part.basis(overview)
@template.report.signatures(w)
</div>
</section>
