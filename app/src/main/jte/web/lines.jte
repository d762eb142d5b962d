@import org.soilcheck.rules.finding.Phrase
@param String heading
@param java.util.List<org.soilcheck.app.report.model.ResultLine> lines
@param org.soilcheck.rules.finding.Wording w
@if(!lines.isEmpty())
<section class="listing"><h3>${w.say(heading)}</h3><ul class="results">
@for(var line : lines)
!{String kind = line.supersededBy() != null ? "superseded" : line.isLot() ? "lots" : "tests";}
<li data-counted="${kind}-${line.verdict().code()}${line.warnings() > 0 ? " " + kind + "-warned" : ""}"><button type="button" data-place="${line.place()}" data-id="${line.id()}">
<b class="id">${line.id()}</b>
<span>@template.part.verdict(line.verdict(), w, line.verdictLabel())</span>
<span class="about">@if(!line.isLot())${line.kind(w)}<br>@endif<span class="faint">${line.about()}</span></span>
<span class="says">
@if(line.supersededBy() != null)<b>${w.say(Phrase.of("cli.superseded").with("id", line.supersededBy()))}</b><br>@endif
@template.part.figures(line.figures())
@for(var check : line.raised().stream().limit(3).toList())<span class="outcome ${check.outcome().name()}">${check.outcomeName()}: ${check.title()}</span>@endfor
</span>
</button></li>
@endfor
</ul><button type="button" data-more="true">${w.say("web.check.more")} <b></b></button></section>
@endif
