import type { UserError } from '../../api/errors.ts';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { Dialog, DialogActions } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';

/** What a person has said is meant, after being refused for it. */
export interface Consent {
  readonly move?: boolean;
  readonly allowExtra?: boolean;
}

const OFFERS: Readonly<Record<string, { label: string; consent: Consent } | undefined>> = {
  ALREADY_ACCEPTED: { label: 'Move the acceptance', consent: { move: true } },
  MORE_THAN_LEFT: { label: 'Accept the extra copies', consent: { allowExtra: true } },
};

interface Props {
  readonly title: string;
  readonly refusal: UserError;
  /** It is nested again by running the order. */
  readonly isOfOrder: boolean;
  onConsent(consent: Consent): unknown;
  onClose(): void;
}

/** Why a layout was not accepted or a sheet not marked, with the ways on. */
export function RefusalDialog({ title, refusal: { code, message }, isOfOrder, onConsent, onClose }: Props) {
  const { paths } = useProject();
  const { viewerCanRunJobs } = useOrganization();
  const offer = OFFERS[code];
  return (
    <Dialog title={title} onClose={onClose}>
      <Notice tone="bad">{message}</Notice>
      <DialogActions>
        <Button size="lg" onClick={onClose}>
          Cancel
        </Button>
        {offer && (
          <Button size="lg" onClick={() => onConsent(offer.consent)}>
            {offer.label}
          </Button>
        )}
        {viewerCanRunJobs && (code === 'OUT_OF_STOCK' || code === 'MORE_THAN_LEFT') && (
          <ButtonLink
            size="lg"
            variant="primary"
            href={isOfOrder ? paths.order : paths.nest}
            onClick={onClose}
          >
            Nest again
          </ButtonLink>
        )}
      </DialogActions>
    </Dialog>
  );
}
