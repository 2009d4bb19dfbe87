export const ErrorCode = { permission: 201, parameter: 401, capability: 801, device: 14600101 } as const;

const MESSAGES: Record<number, string> = {
  [ErrorCode.permission]: 'Permission denied.',
  [ErrorCode.parameter]: 'The parameter invalid.',
  [ErrorCode.capability]: 'Capability not supported.',
  [ErrorCode.device]: 'Device operation failed.',
};

/** An error with the phone's own code and message. */
export class BusinessError<T = void> extends Error {
  override name = 'BusinessError';
  declare data?: T;

  constructor(
    public code: number,
    /** The real cause, which a phone does not tell. Like the message, it is English in every language. */
    public detail = '',
  ) {
    super(MESSAGES[code] ?? detail);
  }
}

export function invalid(detail: string): BusinessError {
  return new BusinessError(ErrorCode.parameter, detail);
}

export function failed(detail: string): BusinessError {
  return new BusinessError(ErrorCode.device, detail);
}
