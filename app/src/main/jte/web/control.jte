@import org.soilcheck.app.web.form.Control
@param Control control
@param org.soilcheck.rules.finding.Wording w
@if(control instanceof Control.Box box)
<label data-path="${box.name()}"><span>${box.label()}@if(!box.siUnit().isEmpty()) <i data-si="${box.siUnit()}" data-us="${box.usUnit()}">${box.siUnit()}</i>@endif&nbsp;${box.need().mark()}</span><input name="${box.name()}" value="${box.value()}" inputmode="${box.numeric() ? "decimal" : null}" aria-required="${box.need() == org.soilcheck.app.report.template.EntryFields.Need.ALWAYS ? "true" : null}" data-names="${box.names().isEmpty() ? null : box.names()}" autocomplete="off"></label>
@elseif(control instanceof Control.Pick pick && pick.several())
<fieldset data-path="${pick.name()}"><legend>${pick.label()}</legend><div class="actions">
@for(var option : pick.options())<label class="tick"><input type="checkbox" name="${pick.name()}" value="${option.code()}" checked="${option.chosen()}"> ${option.label()}</label>@endfor
</div></fieldset>
@elseif(control instanceof Control.Pick one)
<label data-path="${one.name()}"><span>${one.label()}&nbsp;${one.need().mark()}</span><select name="${one.name()}"><option value="">–</option>
@for(var option : one.options())<option value="${option.code()}" selected="${option.chosen()}">${option.label()}</option>@endfor
</select></label>
@elseif(control instanceof Control.Group bare && bare.label().isEmpty())
<div class="fields" data-path="${bare.name()}">@for(var member : bare.members())@template.web.control(member, w)@endfor</div>
@elseif(control instanceof Control.Group group)
<details data-path="${group.name()}" open="${!group.folded()}"><summary>${group.label()}</summary><div class="fields">
@for(var member : group.members())@template.web.control(member, w)@endfor
</div></details>
@elseif(control instanceof Control.Either either)
<fieldset class="either" data-path="${either.name()}"><legend>${either.label()}</legend>
@template.web.control(either.ways().get(0), w)
<span class="or">${w.say("form.or")}</span>
@template.web.control(either.ways().get(1), w)
</fieldset>
@elseif(control instanceof Control.Rows rows)
<fieldset class="rows" data-path="${rows.name()}"><legend>${rows.label()}</legend>
<ol>@for(var row : rows.rows())<li>@template.web.control(row, w)</li>@endfor</ol>
<button type="button" class="add">+ ${rows.more()}</button></fieldset>
@endif
