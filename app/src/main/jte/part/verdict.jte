@param org.soilcheck.rules.finding.Verdict verdict
@param org.soilcheck.rules.finding.Wording w
<span class="badge ${verdict.code()}">${w.say(verdict.label())}</span>
