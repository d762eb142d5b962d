@param org.soilcheck.rules.finding.Verdict verdict
@param org.soilcheck.rules.finding.Wording w
@param org.soilcheck.rules.finding.Phrase label = null
<span class="badge ${verdict.code()}">${w.say(label == null ? verdict.label() : label)}</span>
