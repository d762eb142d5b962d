@param org.soilcheck.app.report.positions.Positions positions
@param boolean onPaper
!{var w = positions.wording();}
<p class="lead">${positions.heading()}</p>
@template.part.drawing(positions.plan())
<div class="scroll" tabindex="0"><table>
<thead><tr><th>${w.say("locate.number")}</th><th>${w.say("field.chainage")}</th><th>${w.say("field.offset")}</th>@if(onPaper)<th>${w.say("locate.test")}</th>@endif</tr></thead>
<tbody>@for(var row : positions.rows())<tr><td>${row.number()}</td><td class="whole">${row.chainage()}</td><td class="whole">${row.offset()}</td>@if(onPaper)<td></td>@endif</tr>
@endfor</tbody></table></div>
<p class="faint">${w.say("locate.method")}</p>
