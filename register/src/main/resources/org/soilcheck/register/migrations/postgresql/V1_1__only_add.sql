-- A guard against accidents. The hash chain is what shows a deliberate change.
CREATE FUNCTION only_add() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE EXCEPTION 'the history is never changed'; END $$;
CREATE TRIGGER event_only_add BEFORE UPDATE OR DELETE OR TRUNCATE ON event EXECUTE FUNCTION only_add();
CREATE TRIGGER file_only_add BEFORE UPDATE OR DELETE OR TRUNCATE ON file EXECUTE FUNCTION only_add();
CREATE TRIGGER version_only_add BEFORE UPDATE OR DELETE OR TRUNCATE ON version EXECUTE FUNCTION only_add();
