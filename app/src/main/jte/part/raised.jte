@import org.soilcheck.rules.finding.Phrase
@param java.util.List<org.soilcheck.app.report.model.FindingText> checks
@param org.soilcheck.rules.finding.Wording w
@param boolean linked
@for(var check : checks)
<div class="finding ${check.outcome().name()}">
<p><b class="outcome ${check.outcome().name()}">${check.outcomeName()}</b> <b>@template.part.rule(check, w, linked)</b> <span class="faint">${check.cited()} · ${check.rule()}</span></p>
<p>${check.message()}@if(check.relevelled() != null) ${w.say(Phrase.of("report.relevelled").with("outcome", Phrase.of("outcome." + check.relevelled())))}@endif</p>
<p class="remedy">→ ${check.remedy()}</p>
</div>
@endfor
