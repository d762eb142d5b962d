@param org.soilcheck.app.web.PageFrame frame
@param String id
@param gg.jte.Content buttons
@if(frame.may(org.soilcheck.register.model.Role.ENGINEER))
<form class="decision"><input type="hidden" name="id" value="${id}">
@template.register.name(frame.visitor(), frame.wording())
<label class="why"><span>${frame.say("field.reason")}</span><input name="reason" required autocomplete="off"></label>
${buttons}
</form>
@endif
