@param org.soilcheck.app.report.model.Readings readings
@template.part.pairs(readings.singles())
@for(var table : readings.tables())
<div class="scroll" tabindex="0"><table class="figures">
<thead><tr><th scope="col" class="first">${table.caption()}</th>@for(String heading : table.headings())<th scope="col">${heading}</th>@endfor</tr></thead>
<tbody>
@for(int row = 0; row < table.rows().size(); row++)
<tr><td class="first">${row + 1}</td>@for(String cell : table.rows().get(row))<td>${cell}</td>@endfor</tr>
@endfor
</tbody></table></div>
@endfor
