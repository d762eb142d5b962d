@import org.soilcheck.rules.finding.Phrase
@param String heading
@param java.util.List<org.soilcheck.app.report.model.ResultLine> lines
@param org.soilcheck.rules.finding.Wording w
@if(!lines.isEmpty())
<h3>${w.say(heading)}</h3>
<table class="stacked lines"><tbody>
@for(var line : lines)
<tr><th scope="row"><a href="#record-${line.place()}">${line.id()}</a></th>
<td class="verdict">@template.part.verdict(line.verdict(), w, line.verdictLabel())</td>
<td>@if(!line.isLot())${line.kind(w)}@if(!line.about().isEmpty()) · @endif@endif${line.about()}
@if(line.supersededBy() != null) · <b>${w.say(Phrase.of("cli.superseded").with("id", line.supersededBy()))}</b>@endif
@if(line.warnings() > 0) · <b class="outcome WARN">${w.say(Phrase.of("cli.tally-warnings").with("count", line.warnings()))}</b>@endif
<div>@template.part.figures(line.figures())</div></td></tr>
@endfor
</tbody></table>
@endif
