@param org.soilcheck.app.report.model.Overview overview
!{var w = overview.wording();}
<h3>${w.say("report.departures")}</h3>
@if(overview.basis().departures().isEmpty())
<p>${w.say("report.no-departures")}</p>
@else
<ul>@for(var departure : overview.basis().departures())<li>${w.say(departure)}</li>@endfor</ul>
@endif
<h3>${w.say("report.inputs")}</h3>
<table class="stacked inputs"><tbody>
@for(var input : overview.basis().inputs())
<tr><td>${input.name()}</td><td class="hash">${input.sha256() == null ? w.say("report.no-hash") : input.sha256()}</td></tr>
@endfor
</tbody></table>
<p class="faint">soilcheck ${overview.basis().programVersion()} · ${w.say("report.rule-set")} ${overview.basis().ruleSetVersion()}. ${w.say("report.caveat")}</p>
