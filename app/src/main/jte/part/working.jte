@param org.soilcheck.app.report.model.Working working
@param org.soilcheck.rules.finding.Wording w
<table class="stacked working"><tbody>
@for(var step : working.steps())
<tr><th scope="row">${step.label()}</th>
<td class="sum">${step.sum()}<b class="whole">${step.result()}</b>@if(!step.note().isEmpty())<br><span class="faint">${step.note()}</span>@endif</td>
<td class="faint cited">${step.cited()}</td></tr>
@endfor
</tbody></table>
@if(!working.legend().isEmpty())<p class="legend faint">${w.say("formula.legend")}@for(var entry : working.legend()) · <b>${entry.label()}</b>&nbsp;${entry.value()}@endfor</p>@endif
